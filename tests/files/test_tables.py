"""The one table reader, seen through a list of RSUs."""

import gzip

import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.rsus import sites

CLEAN = "rsu,x,y,radius\nBrücke,1250.5,-20,80\n007,300,2400.25,\n"
EXPECTED = [["Brücke", 1250.5, -20, 80], ["007", 300, 2400.25, 100]]
GERMAN = "rsu;x;y;radius\nBrücke;1.250,5;-20;80\n007;300;2.400,25;\n"

FORMS = {
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
    },
    "gzip": gzip.compress(CLEAN.encode()),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(",\n"),
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(",", "   "),
    "padding": CLEAN.replace(",", " , "),
    "decimal commas": GERMAN,
    "quoted decimal commas": CLEAN.replace("1250.5", '"1250,5"').replace("2400.25", '"2400,25"'),
    "thousands": CLEAN.replace("1250.5", '"1,250.5"').replace("2400", "2\u202f400"),
    "sep line": "sep=:\n" + CLEAN.replace(",", ":"),
    "title": "RSU sites with x and y\n\n,,,\n" + CLEAN,
    "empty rows and comments": CLEAN.replace("\n", "\n\n,,,\n# checked, twice\n"),
    "two files joined": CLEAN + CLEAN,
    "titles": CLEAN.replace("rsu,x,y,radius", " Name ,X (m),Y [m],Range_m"),
    "units": "id,x (km),y_km,radius in m\nBrücke,1.2505,-0.02,80\n007,0.3,2.40025,\n",
    "other columns": ',y,n,x,rsu,radius\n0,-20,"a,\nb",1250.5,Brücke,80\n1,2400.25,,300,007,NA\n',
    "foreign notes": "rsu,x,y,radius,n\nBrücke,1250.5,-20,80,".encode()
    + "мост\n007,300,2400.25".encode("cp1251"),
    "decomposed accents": CLEAN.replace("ü", "u\u0308"),
    "minus sign": CLEAN.replace("-", "−"),
}


def read(path):
    return sites.read(Scenario(rsus={"file": str(path)}).rsus, None).to_numpy().tolist()


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_file_reads_as_a_clean_one(save, form):
    assert read(save(FORMS[form])) == [pytest.approx(row) for row in EXPECTED]


@pytest.mark.parametrize(
    ("content", "x"),
    [
        ("x,y\n1.250,850", 1.25),
        ("x;y\n1.250;850,5", 1250),
        ("x;y\n1.250;850.5", 1.25),
        ("x;y\n1,250;850,5", 1.25),
        ("x;y\n1,250;2,125", 1.25),
        ('x,y\n"1,250",850.5', 1250),
    ],
)
def test_the_rest_of_the_table_settles_what_a_mark_means(save, content, x):
    assert read(save(content))[0][1] == x


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("x;y\n1.250;850", "line 2: x is '1.250'. Is that 1250 or 1.2500"),
        ('x,y\n"1,250",850', "Is that 1250 or 1.2500"),
        ("x;y\n1,5;2.5\n1.250;3", "line 3: .*Is that"),
        ("rsu,x,y\na,12,5,30,5", "line 2 has 5 cells.*decimals with a point"),
        ("rsu,x,y\n\na,12 m,3", "line 3: x is '12 m'"),
        ("rsu,x,y\na,1_0,3", "line 2: x is '1_0'"),
        ("rsu,x,y\na,NaN,3", "line 2: x is 'NaN'"),
        ("rsu,x,y\na,1e99,3", "line 2: x is 1e99, past"),
        ("rsu,x,y\na,1,2\nb,1", "line 3: y is ''.*cut short"),
        ("rsu,x,y\n,1,2", "line 2: rsu is empty"),
        ('x,y,note\n1,2,"open\n3,4,b\n', "line 2: a quote is never closed"),
        ("rsu,x,y\na,1,2\nb,3,4\nTotal,4,6", "line 4: .*totals"),
        ("rsu,x,y\na,1,2\n#b,3,4", "line 3: .*commented out"),
        ("rsu,x,y\na,1,2\na,3,4", 'line 3: another RSU is called "a"'),
        ("x,y,X\n1,2,3", "line 1: two columns"),
        ("x,y,radius\n1,2,0", "line 2: the radius is 0"),
        ("a,1,2\nb,3,4", "needs a header line with the columns x,y or lon,lat"),
        ("rsu,x,y\n", "holds no RSU"),
        ("", "It is empty"),
        ("rsu,x,y\nмост,1,2".encode("cp1251"), "line 2: .*unknown code page.*UTF-8"),
        (b"PK\x03\x04\x14\0", "Save the table as CSV"),
    ],
)
def test_a_doubtful_file_is_refused_with_the_place_and_the_cause(save, content, message):
    with pytest.raises(InputError, match=f"input.csv.*{message}"):
        read(save(content))


def test_a_guess_at_the_code_page_is_said_aloud(save, caplog):
    read(save(CLEAN.encode("cp1252")))
    assert "Windows-1252" in caplog.text


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.csv can't be read: No such file"):
        read(tmp_path / "gone.csv")
