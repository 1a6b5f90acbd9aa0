import re

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from harvestlab import InputError
from harvestlab._files.numbers import to_number
from harvestlab._files.sheets import Sheet

CLEAN = "species,Blue ling,Gädda\nBlue ling,1,-0.25\nGädda,1.5e-3,2\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
LONG = (
    "focal,neighbour,alpha\nBlue ling,Blue ling,1\nBlue ling,Gädda,-0.25\n"
    "Gädda,Blue ling,0.0015\nGädda,Gädda,2\n"
)
NAMES, MATRIX = ["Blue ling", "Gädda"], [[1, -0.25], [0.0015, 2]]


def read(tmp_path, content, **options):
    path = tmp_path / "web.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    sheet = Sheet(path, max_species=5, holds_matrix=True, **options)
    return sheet.names, sheet.matrix().tolist()


@pytest.mark.filterwarnings("ignore:.*(Windows-1252|footnote|comment|not used)")
@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        SEMICOLONS,
        "sep=;\n" + SEMICOLONS,
        SEMICOLONS.replace(";", "\t"),
        CLEAN.replace(",", " | "),
        *(
            CLEAN.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252")
        ),
        *(CLEAN.replace("\n", ending) for ending in ("\r\n", "\r", ",,\n,,,\n\n")),
        "Lake survey, 2021, by species\n\n" + CLEAN + "Source: our own\n",
        "Year,2021\nspecies,2\n".replace("species", "Count") + CLEAN,
        CLEAN.replace("-0", "−0").replace(",2", ",\xa02 "),
        " SPECIES , blue  LING,GA\u0308DDA \n" + CLEAN.split("\n", 1)[1],
        "species,Gädda,Blue ling\nBlue ling,-0.25,1\nGädda,2,0.0015\n",
        "Gädda,species,Blue ling,notes\n-0.25,Blue ling,1,deep\n2,Gädda,0.0015,\n",
        '"","Blue.ling","Gädda"\n"Blue ling",1,-0.25\n"Gädda",0.0015,2\n',
        '"","species","Blue.ling","Gädda"\n"1","Blue ling",1,-0.25\n"2","Gädda",0.0015,2\n',
        '"Blue.ling" "Gädda"\n"Blue ling" 1 -0.25\n"Gädda" 0.0015 2\n',
        'name,Blue ling,Gädda\nBlue ling,1,"-0,25"\nGädda,"0,0015",2\n',
        "Blue ling,Gädda\n1,-0.25\n0.0015,2\n",
        ",Blue ling,Gädda\n0,1,-0.25\n1,0.0015,2\n",
        "# " + CLEAN,
        "# Blue ling,Gädda\n1,-0.25\n0.0015,2\n",
        "#\tBlue ling\tGädda\n1\t-0.25\n0.0015\t2\n",
        '# Gädda "Blue ling"\n"Blue ling" -0.25 1\nGädda 2 0.0015\n',
        LONG,
        "site," + LONG.replace("\nB", "\nbay,B").replace("\nG", "\nbay,G"),
        "".join(f"{a},{b}\n" for a, b in zip(["id", *"pqrs"], LONG.splitlines(), strict=True)),
        "".join(f"{a},{b}\n" for a, b in zip(["se", *"1234"], LONG.splitlines(), strict=True)),
        "NeighbourSpecies,focal_species,value\nBlue ling,Blue ling,1\nBlue ling,Gädda,0.0015\n"
        "Gädda,Gädda,2\nGädda,Blue ling,-0.25\n",
        '"Blue ling" "Gädda"\n"1" 1 -0.25\n"2" 0.0015 2\n',
        "\n".join(",".join(line.split(",")[::-1]) for line in LONG.splitlines()),
        "Lake,survey,results\n" + LONG + "# revised\nSource: our own\n",
        "Survey of 2021\n" + LONG.replace(",", ";").replace(".", ","),
        "from,to,value\nBlue ling,Blue ling,1\nBlue ling,Gädda,0.0015\n"
        "Gädda,Gädda,2\nGädda,Blue ling,-0.25\n",
        '"","Var1","Var2","Freq"\n"1","Blue ling","Blue ling",1\n"2","Gädda","Blue ling",0.0015\n'
        '"3","Blue ling","Gädda",-0.25\n"4","Gädda","Gädda",2\n',
        "# species,Gädda,Blue ling\n"
        + CLEAN.replace("\nGädda", "\n#Gädda,9,9\n# revised, 2020\nGädda"),
        ",,\n,species,Blue ling,Gädda\n,Blue ling,1,-0.25\n,Gädda,0.0015,2\n",
    ],
)
def test_files_as_people_save_them(tmp_path, content):
    assert read(tmp_path, content) == (NAMES, MATRIX)


@pytest.mark.parametrize("delimiter", [" ", ",", "\t", ";"])
@pytest.mark.parametrize("between_names", [" ", ",", ", ", "\t"])
@pytest.mark.parametrize("comments", ["# ", "#", "# A title\n## "])
def test_the_header_that_numpy_writes(tmp_path, delimiter, between_names, comments):
    names, matrix = ["Dace", "Chub", "Tench"], np.arange(1, 10).reshape(3, 3) / 8
    header = between_names.join(names)
    np.savetxt(tmp_path / "m", matrix, delimiter=delimiter, header=header, comments=comments)
    assert read(tmp_path, (tmp_path / "m").read_bytes()) == (names, matrix.tolist())


@pytest.mark.parametrize(
    "content", ["1,0.3\n0.2,1", "1 0.3\n0.2 1", "Title\n1;0,3\n0,2;1\nSource", "# A\n1,.3\n.2,1"]
)
def test_a_bare_square(tmp_path, content):
    assert read(tmp_path, content) == (["species 1", "species 2"], [[1, 0.3], [0.2, 1]])


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ('"V1" "V2"\n"1" 1 0.3\n"2" 0.2 1', ["V1", "V2"]),
        ('"V1","V2"\n"1",1,0.3\n"2",0.2,1', ["V1", "V2"]),
        ('"","V1","V2"\n"1",1,0.3\n"2",0.2,1', ["V1", "V2"]),
        ("0,1\n1.0,0.3\n0.2,1.0", ["0", "1"]),
        (",0,1\n0,1.0,0.3\n1,0.2,1.0", ["0", "1"]),
    ],
)
def test_an_unnamed_matrix_from_r_or_pandas(tmp_path, content, names):
    assert read(tmp_path, content) == (names, [[1, 0.3], [0.2, 1]])


@pytest.mark.parametrize("corner", ["competitor", "Neighbours", "source species", "from/to"])
def test_a_corner_that_names_the_acting_species(tmp_path, corner):
    with pytest.warns(UserWarning, match="taken as the affected species.*swap the rows"):
        assert read(tmp_path, CLEAN.replace("species", corner)) == (NAMES, MATRIX)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("corner", ["focal", "focal\\neighbour", "Column1", "taxon"])
def test_other_corners(tmp_path, corner):
    assert read(tmp_path, CLEAN.replace("species", corner)) == (NAMES, MATRIX)


def test_a_comment_with_too_many_words_names_nothing(tmp_path):
    with pytest.warns(UserWarning, match="row 1: not 2 names"):
        assert read(tmp_path, "# Blue ling Cod\n1 2\n3 4")[0] == ["species 1", "species 2"]


def test_long_format_says_which_way_it_guessed(tmp_path):
    with pytest.warns(UserWarning, match="taking 'sp1' for the matrix's rows"):
        assert read(tmp_path, LONG.replace("focal,neighbour", "sp1,sp2")) == (NAMES, MATRIX)


def test_long_format_with_numbered_species_and_traits(tmp_path):
    path = tmp_path / "long.csv"
    path.write_text("from,to,alpha,r\na,a,1,0.5\nb,a,0.3,NA\na,b,0.2,0.7\nb,b,1,0.7\n")
    sheet = Sheet(path, ["r"], max_species=2, holds_matrix=True)
    assert sheet.numbers(sheet.require("r")).tolist() == [0.5, 0.7]
    assert sheet.matrix().tolist() == [[1, 0.3], [0.2, 1]]
    path.write_text(path.read_text().replace("NA", "0.6"))
    with pytest.raises(InputError, match="row 3, column 'r': differs from row 2"):
        Sheet(path, ["r"], max_species=2, holds_matrix=True)
    numbered = "j,i,alpha\n1,1,1\n2,1,0.3\n1,2,0.2\n2,2,1\n"
    assert read(tmp_path, numbered) == (["1", "2"], [[1, 0.3], [0.2, 1]])


@pytest.mark.parametrize(
    "content",
    [
        "focal,alpha\na,1\na,0.3\nb,0.2\nb,1",
        "focal,neighbour,alpha\na,,1\na,,0.3\nb,,0.2\nb,,1",
        "focal,neighbour,alpha\n,a,1\n,b,0.3\n,a,0.2\n,b,1",
    ],
)
def test_long_format_without_one_column_of_names(tmp_path, content):
    with pytest.raises(InputError, match="needs two columns of names"):
        read(tmp_path, content)


def test_only_a_matrix_is_read_as_long_format(tmp_path):
    (tmp_path / "gears.csv").write_text("species,gear,q\nCod,Cod,1\nCod,Otter,2\nLing,Cod,3\n")
    with pytest.raises(InputError, match="'Cod' is already in row 2"):
        Sheet(tmp_path / "gears.csv", max_species=5)


def test_species_named_like_the_columns_of_long_format(tmp_path):
    assert read(tmp_path, "i,j\n1,1\n1,1") == (["i", "j"], [[1, 1], [1, 1]])


@pytest.mark.parametrize("corner", ["", "species"])
def test_numbers_as_names(tmp_path, corner):
    assert read(tmp_path, f"{corner},2,1\n1,2,1\n2,1,0.5\n") == (["1", "2"], [[1, 2], [0.5, 1]])


def test_a_name_may_start_like_a_comment_if_it_heads_a_column(tmp_path):
    assert read(tmp_path, "species,#1,#2\n#1,1,2\n#2,3,4\n") == (["#1", "#2"], [[1, 2], [3, 4]])


def test_names_that_differ_only_in_punctuation(tmp_path):
    assert read(tmp_path, ",Cod 2+,Cod 2\nCod 2,3,4\nCod 2+,5,6\n") == (
        ["Cod 2", "Cod 2+"],
        [[4, 3], [6, 5]],
    )


def test_another_code_page_is_warned_of_and_can_be_named(tmp_path):
    content = CLEAN.replace("Gädda", "Щука").encode("cp1251")
    with pytest.warns(UserWarning, match="save it as UTF-8$"):
        read(tmp_path, content)
    assert read(tmp_path, content, encoding="cp1251")[0][1] == "Щука"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (",a,b\na,1,NaN\nb,3,4", "row 2, column 'b': 'NaN' is not a number"),
        (",a,b\n\na,1,2\nb,lots,4", "row 4, column 'a': 'lots' is not a number"),
        (",a,b\na,1,2\nb,3", "row 3, column 'b': is empty"),
        (",a,b\na,1,1e999\nb,3,4", "not a finite number"),
        (",a,b\na,1,2\nA,3,4", "row 3, column 1: 'A' is already in row 2"),
        (",a,a\na,1,2\nb,3,4", "columns 2 and 3 are both 'a'"),
        (",cod,ling\ncod,1,2\nlign,3,4", "row 3: no column is named 'lign'; the nearest is 'ling'"),
        (",a,b,c\na,1,2,3\nb,3,4,5", "the column 'c' has no row, so the matrix is not square"),
        (",a,b,c\na,1,2,NA\nb,3,4,5", "the column 'c' has no row"),
        ("\ta\tb\na\t1\t1.250\nb\t3\t4", "'1.250' could be 1.25 or 1250"),
        (",a,b\na,1,2\nb,3,4\nc,5,6", "row 4: no column is named 'c'"),
        ("species,a,b\na,1,0,5\nb,0,5,1", "row 2, column 4: '5' has no heading"),
        (";a;b\na;1;1.250\nb;3;4", "row 2, column 'b': '1.250' could be 1.25 or 1250"),
        ("\ta\tb\na\t1\t1,250\nb\t3\t4", "'1,250' could be 1250 or 1.25"),
        ("a,b\n1,0,5\n2,1,5", "row 2, column 3: '5' has no heading"),
        ("1,0.5,0\n0.5,1,0", "found no header"),
        ("% a b\n1 2\n3 4", "has 3 headings over 2 columns"),
        (LONG.replace("Gädda,Gädda,2\n", ""), "no row gives the effect of 'Gädda' on 'Gädda'"),
        (LONG.replace(",1\n", ",\n"), "row 2, column 'alpha': is empty"),
        (LONG.replace(",1\n", ",lots\n"), "row 2, column 'alpha': 'lots' is not a number"),
        (LONG.replace("Gädda,Gädda", "Gädda,Gedda"), "Only row 5 has 'Gedda'"),
        (LONG + "Total,,3", "row 6, column 'neighbour': has no name"),
        (LONG + "Gädda,gädda,3", "row 6: this pair is already in row 5"),
        (LONG.replace("-0.25", "NA"), "row 3, column 'alpha': 'NA' is not a number"),
        ("row,column,mean,sd\na,a,1,0\na,b,1,0\nb,a,1,0\nb,b,1,0", "but has 'mean', 'sd'"),
        (
            "species,a\n" + "".join(f"s{n},1\n" for n in range(6)),
            "6 rows of species; the limit is 5",
        ),
        ("", "empty"),
        ("x" * 2_000_001, "limit of 2 MB"),
        (b"PK\x03\x04 cut short", "not a readable .xlsx"),
        (b"\xd0\xcf\x11\xe0", "not a readable .xlsx, .xls or .ods"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_faults_are_named_with_their_place(tmp_path, content, message):
    with pytest.raises(InputError, match=f"web.csv.*{re.escape(message)}"):
        read(tmp_path, content)


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("1,234.5", None, 1234.5),
        ("1.234,5", None, 1234.5),
        ("1\u202f234", None, 1234),
        ("1.234", ",", 1234),
        ("1,234", ",", 1.234),
        ("0.250", None, 0.25),
        ("+2,5E-2", ".", 0.025),
    ],
)
def test_numbers(text, mark, value):
    assert to_number(text, mark) == value


@pytest.mark.parametrize("text", ["10²", "1_0", "1,2,3", "5%", "1-2", "inf"])
def test_what_only_looks_like_a_number(text):
    with pytest.raises(ValueError, match="not a number"):
        to_number(text, ".")


@pytest.mark.filterwarnings("ignore")
@settings(max_examples=500, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.binary(max_size=30)
    | st.lists(st.sampled_from([*'ab12,,,;\n\n" #', "species", "0.5"]), max_size=25).map("".join)
)
def test_any_file_is_read_or_refused(tmp_path, content):
    try:
        names, matrix = read(tmp_path, content)
    except InputError:
        return
    assert len(names) == len(matrix) == len(matrix[0])
