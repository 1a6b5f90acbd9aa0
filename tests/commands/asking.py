"""Runs a command and reads its JSON."""

import json

import pytest

from tests.support import harvestlab


def answer(*arguments):
    done = harvestlab(*arguments, "--json")
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout, parse_constant=pytest.fail)
