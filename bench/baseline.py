"""Times one leave-one-out cycle in scikit-learn, on medlatin's count matrices. Reads and writes JSON."""
import json
import sys
import time
import warnings
from pathlib import Path

import numpy as np
from scipy import sparse
from sklearn.feature_selection import SelectKBest, chi2
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import f1_score, make_scorer
from sklearn.model_selection import GridSearchCV, PredefinedSplit
from sklearn.naive_bayes import MultinomialNB
from sklearn.preprocessing import normalize
from sklearn.svm import LinearSVC

LEARNERS = {
    "lr": (LogisticRegression(solver="lbfgs", max_iter=1000, class_weight="balanced"), "C"),
    "svm": (LinearSVC(max_iter=2500, class_weight="balanced", random_state=0), "C"),
    "mnb": (MultinomialNB(), "alpha"),
}


def weighted_block(objects: Path, block: dict) -> sparse.csr_matrix:
    def load(key: str) -> np.ndarray:
        return np.load(objects / block[key][:2] / block[key])

    values, columns, starts = load("counts").astype(float), load("columns"), load("rowStart")
    if block["isNgram"]:
        values = (1 + np.log(values)) * load("idf")[columns]
    matrix = sparse.csr_matrix((values, columns, starts), shape=(len(starts) - 1, block["width"]))
    return normalize(matrix.sorted_indices())


def run_cycle(request: dict) -> dict:
    features, held_out = request["features"], request["heldOut"]
    blocks = [(weighted_block(Path(request["objects"]), block), block["isNgram"]) for block in features["blocks"]]
    document_of_row = np.repeat(np.arange(len(features["documents"])), [each["rows"] for each in features["documents"]])
    is_positive = np.array([each["author"] == request["author"] for each in features["documents"]])

    # Loading and weighting are done once for a corpus, so they are not charged to the cycle.
    started = time.process_time()
    training = np.flatnonzero(document_of_row != held_out)
    test = np.flatnonzero(document_of_row == held_out)[:1]
    labels = is_positive[document_of_row[training]].astype(int)
    parts = []
    for matrix, is_ngram in blocks:
        pair = [matrix[training], matrix[test]]
        if is_ngram:
            selector = SelectKBest(chi2, k=int(0.1 * matrix.shape[1])).fit(pair[0], labels)
            pair = [normalize(selector.transform(side)) for side in pair]
        parts.append(pair)
    rows, document = (sparse.hstack(side, format="csr") for side in zip(*parts))

    learner, parameter = LEARNERS[request["learner"]]
    grid, chosen = request["grid"], 0
    if len(grid) == 1:
        model = learner.set_params(**{parameter: grid[0]}).fit(rows, labels)
    else:
        folds = PredefinedSplit(np.array(request["foldOfDocument"])[document_of_row[training]])
        scoring = make_scorer(f1_score, zero_division=1)
        search = GridSearchCV(learner, {parameter: grid}, cv=folds, scoring=scoring, error_score=0).fit(rows, labels)
        model, chosen = search.best_estimator_, int(search.best_index_)
    if request["learner"] == "mnb":
        negative, positive = model.predict_log_proba(document)[0]
        score = positive - negative
    else:
        score = model.decision_function(document)[0]
    return {"cpuSeconds": time.process_time() - started, "chosen": chosen, "score": float(score)}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    json.dump(run_cycle(json.load(sys.stdin)), sys.stdout)
