import pytest

from harvestlab.report.page import render_report
from tests.support import ROOT, stored_config


@pytest.fixture(scope="session")
def report():
    """Of the committed results."""
    return render_report(stored_config().placed(ROOT))
