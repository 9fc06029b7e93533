"""The distances and the general impostors in NumPy and SciPy, on the arrays in the folder that is named."""
import json
import sys
import time
from pathlib import Path

import numpy as np
from scipy.spatial.distance import pdist, squareform

REPEATS = 5
ROUNDS = 100


def load(name):
    return np.load(Path(sys.argv[1]) / f"{name}.npy")


def z_scores(table):
    return (table - table.mean(axis=0)) / table.std(axis=0, ddof=1)


def min_max(table):
    gaps = squareform(pdist(table, "cityblock"))
    sums = table.sum(axis=1)
    return 2 * gaps / (sums[:, None] + sums + gaps)


def impostors(texts, profiles):
    """All texts share the draws, as in medlatin, so that the rounds of one text are a matrix product."""
    random = np.random.default_rng(1)
    width = profiles.shape[1]
    draws = np.stack([np.bincount(random.integers(0, width, width // 2), minlength=width) for _ in range(ROUNDS)], axis=1)
    draws = draws.astype(np.float32)
    of_profiles = profiles @ draws
    shares = []
    for columns, values in texts:
        drawn = draws[columns]
        shared = np.minimum(profiles[:, columns], values) @ drawn
        nearest = (shared / (values @ drawn + of_profiles - shared)).argmax(axis=0)
        shares.append(np.bincount(nearest, minlength=len(profiles)) / ROUNDS)
    return np.array(shares)


def timed(work):
    seconds = []
    for _ in range(REPEATS):
        start = time.process_time()
        result = work()
        seconds.append(time.process_time() - start)
    return result, min(seconds)


def main():
    starts, columns, values = load("starts"), load("columns").astype(np.intp), load("values")
    texts = [(columns[a:b], values[a:b]) for a, b in zip(starts, starts[1:])]
    rows, authors = json.loads(sys.argv[2])
    table, profiles = load("table").reshape(rows, -1), load("profiles").reshape(authors, -1)
    distances = {
        "burrows": lambda: squareform(pdist(z_scores(table), "cityblock")) / table.shape[1],
        "wurzburg": lambda: squareform(pdist(z_scores(table), "cosine")),
        "minmax": lambda: min_max(table),
        "bray-curtis": lambda: squareform(pdist(table, "braycurtis")),
        "euclidean": lambda: squareform(pdist(table, "euclidean")),
    }
    found = {}
    for name, work in distances.items():
        result, seconds = timed(work)
        found[name] = {"seconds": seconds, "mean": result.mean()}
    shares, seconds = timed(lambda: impostors(texts, profiles))
    found["impostors"] = {"seconds": seconds, "mean": shares.max(axis=1).mean()}
    print(json.dumps(found))


main()
