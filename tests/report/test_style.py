import matplotlib as mpl

from sumo_evcc.report import style

NOT_A_FORMULA = r"$\frac{north$"


def draw():
    figure, (bars, curve) = style.new_figure(1, 2)
    bars.bar([NOT_A_FORMULA, f"{NOT_A_FORMULA}2"], [1, 2], label=NOT_A_FORMULA)
    bars.set_xlabel(NOT_A_FORMULA)
    curve.semilogy([1, 2], [1e-4, 1], **style.SERIES["exact"])
    style.title(curve, NOT_A_FORMULA)
    style.legend(figure)
    return figure


def test_names_are_shown_as_typed_while_log_axes_keep_their_powers(tmp_path):
    figure = draw()
    style.save(figure, tmp_path / "figure")
    assert all(label.get_parse_math() for label in figure.axes[1].get_yticklabels())


def test_saving_is_reproducible_and_leaves_matplotlib_alone(tmp_path):
    before = mpl.rcParams.copy()
    first, second = (style.save(draw(), tmp_path / stem) for stem in ("v1.0", "v1.1"))
    assert [path.name for path in first] == ["v1.0.png", "v1.0.pdf"]
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in second]
    assert b"/Type3" not in first[1].read_bytes()
    assert mpl.rcParams.copy() == before
