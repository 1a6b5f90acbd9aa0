"""Runs a command and reads its JSON, or the message with which it refuses."""

import json

import pytest

from tests.support import harvestlab


def answer(*arguments):
    done = harvestlab(*arguments, "--json")
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout, parse_constant=pytest.fail)


def refusal(*arguments):
    done = harvestlab(*arguments)
    assert done.exit_code == 2
    return done.stderr.splitlines()[-1]
