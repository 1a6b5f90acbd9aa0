"""Published numbers keep the page's digits, however the file was saved."""

import pytest

from harvestlab import InputError
from harvestlab.replication import PublishedNumber, PublishedTable


def table(tmp_path, text, encoding="utf-8", **options):
    (tmp_path / "t.csv").write_bytes(text.encode(encoding))
    return PublishedTable(tmp_path / "t.csv", "Table 1", **options)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('Rate,b,P,n\n0.1,-0.20,<0.01,"1,250"\n', "utf-8"),
        ("# As on page 4\n\nRate, b, P, n\r\n0.1, −0.20 , < 0.01, 1250†\r\n", "utf-8-sig"),
        ("Rate;b;P;n\n0.1;–0,20;<0,01;1.250\n", "cp1252"),
        ("sep=;\r\nRate;b;P;n\r\n0.1;-0,20;<0,01;1250\r\n", "utf-8-sig"),
        ("sep=,\nRate,b,P,n\n0.1,\N{NON-BREAKING HYPHEN}0.20,<0.01,1250\n", "utf-8"),
        ("Rate,b,P,n\n0.1,\N{HYPHEN}0\N{FULLWIDTH FULL STOP}20,<0.01,1250\n", "utf-8"),
        ("Rate\tb\tP\tn\n0.1\t-0.20\t<0.01\t1 250\n\t\t\t\n", "utf-16"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*Windows-1252")
def test_each_way_of_saving_gives_the_same_digits(text, encoding, tmp_path):
    found = table(tmp_path, text, encoding)
    assert [found["0.1", column] for column in found.columns] == ["-0.20", "<0.01", "1250"]


def test_labels_and_headings_that_span_cells(tmp_path):
    text = "Type,Rank,Calm,,Noisy\n,,b,P,b\nStable,Least,1,2,-\n,Most,4,5,6%\nAll,,7,,9\n"
    found = table(tmp_path, text, label_columns=2, heading_rows=2)
    assert found.rows == ["Stable, Least", "Stable, Most", "All"]
    assert found.columns == ["Calm, b", "Calm, P", "Noisy, b"]
    assert [found[row, "Noisy, b"] for row in found.rows] == ["", "6", "9"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Rate,b\n0.1,0.44 (0.06)\n0.2,1", "line 2, column 'b': '0.44 .0.06.' is not a number"),
        ("Rate,b\n0.1,1\n0.1,2", "'0.1' names two rows"),
        ("Rate,bb\n0.1,1", "has no column 'b'; the nearest is 'bb'"),
        ("Rate;b\n0.1;1,250", "could be 1250 or 1.25|could be 1.25 or 1250"),
        ("Table 1\nRate,b\n0.1,1", "Start a title's line with #"),
        ("Rate,b\n", "needs headings"),
    ],
)
def test_a_faulty_file_is_named_with_its_cause(text, message, tmp_path):
    with pytest.raises(InputError, match=rf"t\.csv.*({message})"):
        table(tmp_path, text).number("0.1", "b")


def test_a_number_must_be_text_since_its_digits_matter():
    with pytest.raises(InputError, match="should be a number as text"):
        PublishedNumber("Results", "Mean", "", 0.20)
