import base64
import dataclasses
import io
import json
import re
import sys
from html.parser import HTMLParser
from pathlib import Path

import msb
import pytest
from msb.cli import main

Image = pytest.importorskip("PIL.Image")
pytest.importorskip("matplotlib")

HOSTILE = "<script>alert(1)</script> & $x^$"


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def values(self, attribute):
        return [attrs[attribute] for _, attrs in self.tags if attribute in attrs]


@pytest.fixture
def quotes(tmp_path, shown_model):
    shown_model.surface.select(0.5).to_pandas().to_csv(tmp_path / "quotes.csv", index=False)
    return str(tmp_path / "quotes.csv")


def test_the_page_stands_alone_and_keeps_text_as_text(shown_model, tmp_path):
    notes = [msb.Note(7, 0.5, 95.0, HOSTILE + " crossed", "crossed", "T=0.5"), msb.Note(None, None, None, HOSTILE)]
    surface = dataclasses.replace(shown_model.surface, notes=notes)
    msb.calibrate(surface, shown_model.prior).save_report(tmp_path / "page.html", title=HOSTILE)
    page = Page((tmp_path / "page.html").read_text())

    assert page.text.count(HOSTILE) == 5  # the title, the heading, two notes, and the assumption in the verdict
    assert "script" not in {tag for tag, _ in page.tags}
    assert "Decisions: raise the weight (4 times)" in page.text
    assert "The check has 100.0% of the quotes" in page.text
    assert page.text.index("Fitted: 18 of 18") < page.text.index("Overview")
    assert {link[1:] for link in page.values("href") if link != "data:,"} == set(page.values("id"))
    pictures = [source.removeprefix("data:image/png;base64,") for source in page.values("src")]
    assert [Image.open(io.BytesIO(base64.b64decode(data))).format for data in pictures] == ["PNG"] * 4


def test_the_page_shows_the_change_from_an_earlier_model(shown_model, tmp_path, capsys):
    before, after, page = (str(tmp_path / name) for name in ("before.msb", "after.msb", "page.html"))
    shown_model.save(before)
    raised = shown_model.scenario(vol=0.01)
    msb.calibrate(raised.surface.select(0.5), raised.prior).save(after)
    assert main(["report", after, "-o", page, "--earlier", before]) == 0
    text = (tmp_path / "page.html").read_text()
    at_expiry = re.search(r"By time to expiry.*?<td>0.500</td><td>(.*?)%</td><td>(.*?)%</td>", text, re.DOTALL)
    assert float(at_expiry[1]) == pytest.approx(100 * raised.implied_vols(0.5, moneyness=1.0), abs=0.1)
    assert float(at_expiry[2]) == pytest.approx(1.0, abs=0.1)  # within the quotes' spreads
    assert main(["report", after, "--earlier", before]) == 2
    assert main(["report", after, "-o", before, "--earlier", before]) == 2
    with pytest.raises(TypeError, match="earlier must be"):
        shown_model.save_report(page, earlier=before)


@pytest.mark.parametrize(
    "path",
    [
        pytest.param(path, id=path.stem, marks=[] if path.stem == "format2_range" else pytest.mark.slow)
        for path in sorted((Path(__file__).parents[1] / "fixtures").glob("*.msb"))
    ],
)
def test_every_old_file_gets_a_page(path, tmp_path):
    assert main(["report", str(path), "-o", str(tmp_path / "page.html"), "--earlier", str(path)]) == 0
    assert not re.search(r"\bnan\b", Page((tmp_path / "page.html").read_text()).text)


def test_a_failed_calibration_gets_a_page_that_says_why(quotes, tmp_path, capsys):
    model, page = str(tmp_path / "model.msb"), tmp_path / "page.html"
    command = ["calibrate", quotes, "--prior", "sabr:0.05,0.02,0", "--resolution", "0.4", "-o", model]
    assert main([*command, "--report", str(page)]) == 1
    remedy = capsys.readouterr().err.splitlines()[-1]
    text = Page(page.read_text()).text
    assert remedy.startswith("Remedy")
    assert text.index("Calibration failed") < text.index(remedy) < text.index("Overview")
    with pytest.warns(msb.MsbWarning, match="calibration failed"):
        assert all(miss in text for miss in msb.load(f"{model}.failed").report.misses)
    assert main(["report", f"{model}.failed", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["fitted"] is False


def test_a_poor_fit_is_not_called_fitted(shown_model, tmp_path):
    options = msb.Options(required_share=0, max_iterations=0)
    with pytest.warns(msb.MsbWarning, match="fit is poor"):
        model = msb.calibrate(shown_model.surface.select(0.5), msb.Heston(0.02, 1, 0.02, 0.3, 0), options=options)
    model.save_report(tmp_path / "page.html")
    assert "A poor fit, accepted by required_share=0" in (tmp_path / "page.html").read_text()


def test_a_missing_extra_is_reported_before_calibrating(quotes, tmp_path, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    assert main(["calibrate", quotes, "-o", str(tmp_path / "model.msb"), "--report", str(tmp_path / "page.html")]) == 2
    assert "pip install 'msb-calibration[plot]'" in capsys.readouterr().err
    assert not (tmp_path / "model.msb").exists()


def test_a_page_never_replaces_the_quotes_or_the_model(quotes, shown_model, tmp_path, capsys):
    model = str(tmp_path / "model.msb")
    assert main(["calibrate", quotes, "--report", quotes]) == 2
    assert main(["calibrate", quotes, "-o", model, "--report", model]) == 2
    shown_model.save(model)
    assert main(["report", model, "-o", model]) == 2
    assert capsys.readouterr().err.count("would be overwritten") == 3
    assert main(["report", model]) == 0
    assert capsys.readouterr().out == f"{shown_model}\n"


def test_notebooks_and_pandas_get_the_terminals_table(shown_model):
    shown = Page(shown_model._repr_html_()).text
    assert all(word in shown for word in str(shown_model).split())
    expiries = shown_model.report.to_pandas("expiries")
    assert expiries.quotes.tolist() == shown_model.report.to_pandas().groupby("expiry").size().tolist() == [9, 9]
    with pytest.raises(ValueError, match="table must be one of"):
        shown_model.report.to_pandas("smiles")


@pytest.mark.slow
@pytest.mark.parametrize(
    "prior",
    [
        msb.Heston(0.03, 3, 0.05, 1.0, -0.7),
        msb.SteinStein(0.18, 2, 0.15, 0.35, -0.7),
        msb.CustomPrior(vol=lambda y: 0.19 * 2.0**-y, drift=0.0, diffusion=1.6, rho=0.65, factor0=0.0),
    ],
)
@pytest.mark.parametrize("strikes", [1, 7])
def test_every_prior_gets_a_page(prior, strikes, tmp_path):
    surface = msb.samples.equity_surface([0.5], strikes=strikes)
    msb.calibrate(surface, prior, options=msb.Options(required_share=0)).save_report(tmp_path / "page.html")
    assert len(Page((tmp_path / "page.html").read_text()).values("src")) == 3


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:the fit is poor")  # it is cut short, as only the pictures matter
@pytest.mark.parametrize("vanillas", [False, True])
@pytest.mark.parametrize(
    "instruments",
    [
        [msb.VarianceSwap(0.5, 0.225), msb.VarianceCall(0.5, 0.05, 0.013)],
        [msb.OneTouch(0.5, 110, 0.45), msb.LookbackCall(0.5, 105, 5.5)],
    ],
)
def test_every_kind_of_quote_gets_a_picture(instruments, vanillas, tmp_path):
    market = {"surface": msb.samples.equity_surface([0.5], strikes=5)} if vanillas else {"surface": None, "spot": 100}
    options = msb.Options(required_share=0, resolution=0.5, max_iterations=10)
    model = msb.calibrate(prior=msb.Sabr(0.2, 0.8, -0.5), instruments=instruments, options=options, **market)
    model.save_report(tmp_path / "page.html")
    assert len(Page((tmp_path / "page.html").read_text()).values("src")) == 4 + vanillas
