"""The simulation of docs/methods.md in plain vectorised NumPy, for one scenario.

    python3 numpy_peer.py PATHS

It values samples/workbooks/simulation.xlsx under both contribution rules, with
sampled defaults and no control variates, and prints JSON with the seconds taken.
"""
import json
import sys
import time

import numpy as np
from scipy import optimize, sparse, special

YEARS, TERM, COUPON, ASSETS = 60, 10, 0.05, 800.0
RISKY, VOLATILITY, CORRELATION, RECOVERY, SPREADING = 0.5, 0.2, 0.6, 0.35, 5
SIGMA, SHIFT, PULL = 0.18, 0.02, 1 - np.exp([-0.25, -0.04])
DEFAULT = 0.037 / (1 - 0.35)
BENEFITS = 54.7228626 * np.exp(-(((np.arange(1, YEARS + 1) - 17.6317753) / 14) ** 2) / 2)
SPOTS = {1: 0.003767, 2: 0.003285, 3: 0.004882, 5: 0.01006, 7: 0.015215, 10: 0.021273, 15: 0.027399, 20: 0.030918, 25: 0.03292, 60: 0.031486}
# In basis points, from CCC up to AAA, and to default, CCC, ... AAA. The sponsor starts at A.
START, TRANSITIONS = 4, np.array([
    [2678, 4397, 1291, 63, 19, 13, 0, 0], [376, 446, 7426, 515, 19, 9, 3, 0], [72, 61, 692, 7698, 497, 12, 3, 1],
    [18, 12, 51, 379, 8556, 351, 10, 1], [6, 2, 13, 32, 533, 8779, 177, 3], [2, 2, 7, 5, 51, 800, 8682, 52],
    [0.2, 5, 3, 8, 5, 53, 903, 8705]])


def curve():
    years = np.array([0, *SPOTS])
    logs = -years * np.log1p([0, *SPOTS.values()])
    far = logs[-1] + 100 * (logs[-1] - logs[-2]) / (years[-1] - years[-2])
    return np.exp(np.interp(np.arange(1, YEARS + TERM), [*years, years[-1] + 100], [*logs, far]))


def trinomial(mean, reach):
    middle = np.rint(mean)
    e = mean - middle
    states = np.clip(middle[:, None] + [-1, 0, 1], -reach, reach).astype(int) + reach
    return states, np.column_stack([1 / 6 + e * (e - 1) / 2, 2 / 3 - e * e, 1 / 6 + e * (e + 1) / 2])


class Rates:
    """The lattice, and each year's discount factor at each node."""

    def __init__(self):
        variances = SIGMA**2 / (1 - (1 - PULL) ** 2)
        short, long = np.ceil(5 * np.sqrt([variances.sum(), variances[1]]) / (SIGMA * np.sqrt(3))).astype(int)
        x, m = np.mgrid[-short:short + 1, -long:long + 1].reshape(2, -1)
        (xs, xp), (ms, mp) = trinomial(x + PULL[0] * (m - x), short), trinomial((1 - PULL[1]) * m, long)
        self.size = len(x)
        self.targets = np.repeat(xs, 3, axis=1) * (2 * long + 1) + np.tile(ms, 3)
        chances = np.repeat(xp, 3, axis=1) * np.tile(mp, 3)
        self.cuts = chances.cumsum(axis=1)[:, :-1]
        self.step = sparse.csr_matrix((chances.ravel(), self.targets.ravel(), np.arange(0, chances.size + 1, 9)), (self.size,) * 2)
        level, prices, self.discount = np.exp(x * SIGMA * np.sqrt(3)), np.zeros(self.size), []
        prices[self.size // 2] = 1
        for factor in curve():
            k = optimize.brentq(lambda k: prices @ np.exp(SHIFT - k * level) - factor, 0, 10)
            self.discount.append(np.exp(SHIFT - k * level))
            prices = (prices * self.discount[-1]) @ self.step

    def value(self, payments, start):
        """At each node in year start, the value of payments in the years after it."""
        values = np.zeros(self.size)
        for k in reversed(range(len(payments))):
            values = self.discount[start + k] * (self.step @ (values + payments[k]))
        return values


def ladders():
    """For each year, the thresholds that keep the chance of default at DEFAULT."""
    base = special.ndtri(np.minimum(1, TRANSITIONS.cumsum(axis=1) / TRANSITIONS.sum(axis=1, keepdims=True)))[:, :7]
    mix = np.identity(7)[START]
    for _ in range(YEARS):
        limits = base + optimize.brentq(lambda shift: mix @ special.ndtr(base[:, 0] + shift) - DEFAULT, -10, 10)
        yield limits
        mix = mix @ np.diff(special.ndtr(limits), append=1) / (1 - DEFAULT)


def simulate(paths):
    rates, random = Rates(), np.random.default_rng(1)
    owed = [np.zeros(rates.size)]
    for t in reversed(range(YEARS)):
        owed.insert(0, rates.discount[t] * (rates.step @ (owed[0] + BENEFITS[t])))
    flows = np.append(np.full(TERM - 2, COUPON), 1 + COUPON)
    node, state, there = np.full(paths, rates.size // 2), np.full(paths, START), np.ones(paths, bool)
    deflator, fund, worth = np.ones(paths), np.full((2, paths), ASSETS), np.zeros((2, paths))
    for t, limits in enumerate(ladders()):
        bond = COUPON + rates.value(flows, t + 1)
        ahead = rates.targets[node, (rates.cuts[node] < random.random((paths, 1))).sum(axis=1)]
        market, own = random.standard_normal((2, paths))
        reached = (limits[state] <= (CORRELATION * market + np.sqrt(1 - CORRELATION**2) * own)[:, None]).sum(axis=1)
        gone, there, state = there & (reached == 0), there & (reached > 0), np.maximum(reached - 1, 0)
        deflator *= rates.discount[t][node]
        fund *= RISKY * np.exp(VOLATILITY * market - VOLATILITY**2 / 2) + (1 - RISKY) * bond[ahead] / (rates.step @ bond)[node]
        benefit = deflator * BENEFITS[t]
        deficit = np.maximum(deflator * owed[t + 1][ahead] + benefit - fund, 0)
        payment = np.maximum(benefit - fund, 0)
        np.maximum(payment[1], deficit[1] / SPREADING, out=payment[1])
        worth += there * payment + (RECOVERY * gone) * deficit
        fund += payment - benefit
        node = ahead
    return worth


start = time.perf_counter()
worth = simulate(int(sys.argv[1]))
estimates = [{"value": w.mean(), "standard_error": w.std(ddof=1) / np.sqrt(w.size)} for w in worth]
print(json.dumps({"when_exhausted": estimates[0], "share_of_deficit": estimates[1], "seconds": time.perf_counter() - start}))
