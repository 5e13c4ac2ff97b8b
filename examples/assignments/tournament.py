"""The next round of a Swiss tournament: everybody plays, near their own score, and nobody twice."""
import csv
from collections import Counter
from itertools import combinations

import capstab

with open("games.csv", newline="") as file:
    games = [(row["winner"], row["loser"]) for row in csv.DictReader(file)]
wins = Counter(winner for winner, _ in games)
players = sorted({player for game in games for player in game})
gaps = {(a, b): (wins[a] - wins[b])**2 for a, b in combinations(players, 2)}
pairing = capstab.assign(gaps, minimize=True, size="full", forbid=games)
print(pairing.value, pairing.matching)
