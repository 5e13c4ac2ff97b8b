"""A control for each patient, at the least total distance; and then only the two closest pairs."""
import capstab

distances = capstab.read("distances.csv", format="matrix", minimize=True)
for size in None, 2:
    pairs = capstab.assign(distances, minimize=True, size=size)
    print(pairs.value, pairs.matching)
