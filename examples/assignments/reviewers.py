"""Two reviews for each paper and one or two from each reviewer, by their bids and conflicts."""
import capstab

bids = capstab.read("bids.csv", capacities="quotas.csv", negative="keep")
reviews = capstab.assign(bids, forbid=capstab.read_edges(bids, "conflicts.csv"))
print(reviews.value, reviews.matching)
