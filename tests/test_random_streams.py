"""Pins every NumPy random stream that a result depends on. NumPy does not promise to keep them."""

import hashlib

import numpy as np
import pytest

MANY = 100_000  # enough to reach the normal sampler's rare branches
MEANING = (
    "NumPy {version} draws other numbers for '{stream}' than the releases that made the committed "
    "tables. Results from it are still valid samples, but will not match those tables digit for "
    "digit. To reproduce them, use the NumPy in envs/requirements.txt. Do not just store the new "
    "value: rebuild this draw from uniform ones, or exclude this NumPy in pyproject.toml."
)


def next_doubles(rng):
    """What a kernel gets from the bit generator's C interface."""
    interface = rng.bit_generator.ctypes
    return [interface.next_double(interface.state) for _ in range(1000)]


def keyed(seed, *key):
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=key))


STREAMS = {
    "default_rng": lambda _: [np.random.default_rng(s).random(9) for s in (0, 1, 2**40, 2**70)],
    "spawn_key": lambda _: [keyed(1, *key).random(9) for key in ([], [0], [2**32 - 1, 7, 200])],
    "spawn": lambda rng: [child.random(9) for child in (*rng.spawn(3), *rng.spawn(2))],
    "random": lambda rng: rng.random((MANY // 10, 5, 2)),
    "uniform": lambda rng: [rng.uniform(-1, 1), *rng.uniform(0.2, 1, MANY)],
    "integers": lambda rng: [rng.integers(top, size=(999, 1, 1)) for top in (1, 2, 6, 25, 1000)],
    "standard_normal": lambda rng: rng.standard_normal((MANY // 10, 10, 1)),
    "next_double": next_doubles,
}
GOLDEN = {
    "default_rng": "9a68e98b0960d8e2",
    "spawn_key": "625fb82e488585cf",
    "spawn": "cdbbd68f069f8ed5",
    "random": "bb2f382100d8ba93",
    "uniform": "6ac4304c2c5f69fd",
    "integers": "13e0f8ec9e2c5616",
    "standard_normal": "9e6a2556b9345b40",
    "next_double": "953e60159682a106",
}


def digest(stream):
    """Of the draws and of the next one, which shows how much of the stream they used."""
    rng = keyed(1, 2, 3)
    draws = np.append(STREAMS[stream](rng), rng.random())
    # Single precision, since the last bit may depend on the platform's logarithm or multiply-add.
    return hashlib.sha256(draws.astype("<f4").tobytes()).hexdigest()[:16]


@pytest.mark.parametrize("stream", STREAMS)
def test_numpy_draws_what_it_drew_for_the_committed_tables(stream):
    assert digest(stream) == GOLDEN[stream], MEANING.format(version=np.__version__, stream=stream)


def test_uniform_draws_are_the_top_53_bits_of_the_raw_stream():
    """With the digests, this pins them to the last bit."""
    expected = (keyed(1).bit_generator.random_raw(1000) >> 11) / 2**53
    for stream, draws in {
        "random": keyed(1).random(1000),
        "next_double": next_doubles(keyed(1)),
    }.items():
        assert list(draws) == list(expected), MEANING.format(version=np.__version__, stream=stream)
