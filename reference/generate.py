#!/usr/bin/python3
"""Write the reference tables with 50-digit arithmetic.

Usage: generate.py OUTPUT_DIR [SEED]. Needs Debian's python3-mpmath.
Inputs are exact doubles; outputs are rounded to 20 significant digits.
"""

import random
from typing import Callable, Iterable, Iterator, Sequence

from mpmath import betainc, exp, findroot, log, log1p, loggamma, mp, mpf, nstr, pi, quad, sqrt

from tables import write

mp.dps = 50
Row = Sequence[object]
LogDensity = Callable[[mpf], mpf]


def log_pearson(f: mpf, x: mpf, y: mpf, alpha: mpf) -> mpf:
    constant = loggamma(x / 2 + alpha + 1) + loggamma(y / 2) - loggamma((x + y) / 2) - loggamma(alpha + 1)
    return constant + (y / 2 - alpha - 1) * log1p(x * f / y)


def log_kernel(g: mpf, f: mpf, x: mpf, y: mpf) -> mpf:
    return y / 2 * log1p(g) - (x + y) / 2 * log1p(g * y / (y + x * f))


def log_mixture(f: mpf, x: mpf, y: mpf, log_prior: LogDensity) -> mpf:
    """Integrate the kernel against a prior on g, over log g."""
    def height(u: mpf) -> mpf:
        return log_kernel(exp(u), f, x, y) + log_prior(exp(u)) + u

    grid = [mpf(k) / 2 for k in range(-140, 261)]
    heights = [height(u) for u in grid]
    top = max(heights)
    kept = [i for i, h in enumerate(heights) if h > top - 48]
    assert 0 < kept[0] and kept[-1] < len(grid) - 1, "the grid does not cover the integrand"
    knots = grid[kept[0] - 1 : kept[-1] + 2]
    return top + log(quad(lambda u: exp(height(u) - top), knots, method="gauss-legendre", maxdegree=4))


def jzs_prior(n: mpf, rscale: mpf) -> LogDensity:
    scale = n * rscale**2 / 2
    return lambda g: (log(scale) - log(pi)) / 2 - 3 * log(g) / 2 - scale / g


def t_cdf(t: mpf, df: mpf) -> mpf:
    tail = betainc(df / 2, mpf(1) / 2, 0, df / (df + t * t), regularized=True) / 2
    return tail if t < 0 else 1 - tail


def log_jzs_t(t: mpf, n1: mpf, n2: mpf, rscale: mpf, alternative: str) -> mpf:
    n, df = (n1 * n2 / (n1 + n2), n1 + n2 - 2) if n2 else (n1, n1 - 1)
    prior = jzs_prior(n, rscale)
    if alternative == "two.sided":
        return log_mixture(t * t, mpf(1), df, prior)
    signed = t if alternative == "greater" else -t

    def folded(g: mpf) -> mpf:
        z = signed * sqrt((df + 1) * g / (df * (1 + g) + t * t))
        return prior(g) + log(2 * t_cdf(z, df + 1))

    return log_mixture(t * t, mpf(1), df, folded)


def beta_prime_quantile(p: mpf, a: mpf, b: mpf) -> mpf:
    def gap(u: mpf) -> mpf:
        return betainc(a, b, 0, 1 / (1 + exp(-u)), regularized=True) - p

    return exp(findroot(gap, (-40, 40), solver="bisect", tol=1e-45, maxsteps=200, verify=False))


def exact(*values: float) -> list[mpf]:
    return [mpf(v) for v in values]


def spread(rng: random.Random, low: float, high: float) -> float:
    """A four-digit number whose logarithm is uniform."""
    return float(f"{low * (high / low) ** rng.random():.4g}")


def pearson_f(rng: random.Random) -> Iterator[Row]:
    cases = [(f, x, y, a)
             for f in (0, 1e-300, 1e-8, 1, 7.16, 1e4, 1e308)
             for x, y in ((1, 3), (2, 15), (2, 341), (2, 342), (2, 344), (1.58, 72.4), (21, 455304), (1, 1e12), (1e4, 1e6))
             for a in (-0.5, 0)]
    for _ in range(600):
        whole = rng.random() < 0.7
        x, y = spread(rng, 1, rng.choice((12, 1e3))), spread(rng, 3, rng.choice((2e3, 1e10)))
        alpha = rng.choice((-0.5, -0.5, 0, -0.25, -0.1, -0.75))
        cases.append((spread(rng, 1e-3, 1e3), round(x) if whole else x, round(y) if whole else y, alpha))
    for case in cases:
        yield *case, log_pearson(*exact(*case))


def pearson_t(rng: random.Random) -> Iterator[Row]:
    cases = [(2, 71, -0.5), (0, 10, 0), (-10, 29, -0.5), (1000, 198, -0.5), (-1e6, 3, 0), (1e200, 20, -0.5)]
    cases += [(rng.choice((-1, 1)) * spread(rng, 0.01, 40), spread(rng, 3, 3e3), rng.choice((-0.5, 0, -0.25)))
              for _ in range(80)]
    for case in cases:
        t, df, alpha = exact(*case)
        both, m = log_pearson(t * t, mpf(1), df, alpha), df - 2 * alpha - 2
        yield *case, "two.sided", both
        yield *case, "greater", both + log(2 * t_cdf(t * sqrt(m / df), m))
        yield *case, "less", both + log(2 * t_cdf(-t * sqrt(m / df), m))


def jzs_t(rng: random.Random) -> Iterator[Row]:
    cases = [(1000, 100, 100, 0.5**0.5, "two.sided"), (1e6, 3, 0, 0.5**0.5, "two.sided"),
             (-10, 30, 0, 0.5**0.5, "greater"), (2.5, 51000, 51159, 0.5**0.5, "two.sided"),
             (4.999, 20, 0, 1, "less"), (5.001, 20, 0, 1, "less"), (0, 2, 0, 1, "two.sided")]
    for i in range(60):
        alternative = ("two.sided", "two.sided", "greater", "less")[i % 4]
        most = 1e7 if alternative == "two.sided" else 500
        n1, n2 = round(spread(rng, 2, most)), rng.choice((0, round(spread(rng, 2, most))))
        cases.append((rng.choice((-1, 1)) * spread(rng, 0.05, 30), n1, n2, rng.choice((0.5**0.5, 1, 0.1)), alternative))
    for *numbers, alternative in cases:
        t, n1, n2, rscale = numbers
        yield t, n1, n2 or "", rscale, alternative, log_jzs_t(*exact(*numbers), alternative)


def jzs_f(rng: random.Random) -> Iterator[Row]:
    cases = [(7.16, 3, 6, 0.5), (2001, 9, 2001, 0.5), (0, 2, 2, 1)]
    cases += [(spread(rng, 0.01, 500), round(spread(rng, 2, 200)), round(spread(rng, 2, 1e6)), rng.choice((0.5, 1, 0.2)))
              for _ in range(60)]
    for f, groups, size, rscale in cases:
        x, y = groups - 1, groups * (size - 1)
        yield f, x, y, rscale, log_mixture(*exact(f, x, y), jzs_prior(*exact(size, rscale)))


def jzs_r2(rng: random.Random) -> Iterator[Row]:
    cases = [(1e-7, 100, 1, 2**0.5 / 4), (0, 100, 1, 2**0.5 / 4), (0.990025, 10000, 1, 2**0.5 / 4)]
    for _ in range(50):
        k = round(spread(rng, 1, 60))
        cases.append((spread(rng, 1e-5, 0.999), k + round(spread(rng, 2, 1e5)), k, rng.choice((2**0.5 / 4, 1))))
    for case in cases:
        r2, n, k, rscale = exact(*case)
        y = n - k - 1
        yield *case, log_mixture(r2 / (1 - r2) * y / k, k, y, jzs_prior(n, rscale))


def hyper_g(rng: random.Random) -> Iterator[Row]:
    cases = [(7.16, 2, 15, 3), (0, 1, 5, 3)]
    cases += [(spread(rng, 0.01, 500), round(spread(rng, 1, 60)), round(spread(rng, 3, 1e6)), rng.choice((3, 4, 2.5)))
              for _ in range(50)]
    for case in cases:
        f, x, y, a = exact(*case)
        yield *case, log_mixture(f, x, y, lambda g: log((a - 2) / 2) - a / 2 * log1p(g))


def posterior(rng: random.Random) -> Iterator[Row]:
    cases = [(7.16, 3, 6, -0.5), (7.16, 3, 6, 0)]
    cases += [(spread(rng, 0.1, 100), rng.randint(2, 12), rng.randint(3, 80), rng.choice((-0.5, 0))) for _ in range(20)]
    for f, groups, size, alpha in cases:
        x, y = groups - 1, groups * (size - 1)
        scale = (1 + x * mpf(f) / y) / size
        shapes = exact(y / 2 - alpha - 1, x / 2 + alpha + 1)
        yield f, x, y, alpha, *(scale * beta_prime_quantile(mpf(p), *shapes) for p in ("0.025", "0.5", "0.975"))


def study_accuracy(_: random.Random) -> Iterator[Row]:
    """The exact chance of choosing the true model in each cell of the paper's simulation."""
    for size in (10, 30, 80):
        x, y, n = exact(2, 3 * size - 3, 3 * size)
        critical = [findroot(lambda f: log_pearson(f, x, y, a), 4) for a in exact(-0.5, 0)]
        critical.append(findroot(lambda f: log_mixture(f, x, y, jzs_prior(*exact(size, 0.5))), 3, tol=1e-34))
        critical.append(y / x * (n ** (x / n) - 1))
        for tau in (0, 0.5, 1):
            above = [betainc(y / 2, x / 2, 0, y / (y + x * f / (1 + size * tau)), regularized=True) for f in critical]
            yield size, tau, *(p if tau else 1 - p for p in above)


TABLES: dict[Callable[[random.Random], Iterable[Row]], str] = {
    pearson_f: "f df1 df2 alpha log_bf10",
    pearson_t: "t df alpha alternative log_bf10",
    jzs_t: "t n1 n2 rscale alternative log_bf10",
    jzs_f: "f df1 df2 rscale log_bf10",
    jzs_r2: "r2 n predictors rscale log_bf10",
    hyper_g: "f df1 df2 a log_bf10",
    posterior: "f df1 df2 alpha tau_low tau_median tau_high",
    study_accuracy: "replicates tau pbf_alpha_minus_half pbf_alpha_zero jzs bic",
}

if __name__ == "__main__":
    write(TABLES, lambda v: nstr(v, 20) if isinstance(v, mpf) else v)
