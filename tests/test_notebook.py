"""The example notebook runs, and results and scenarios show in it."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient

from sumo_evcc import Scenario, replay

NOTEBOOK = Path(__file__).parents[1] / "examples/study.ipynb"


def forms_of_output(notebook):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    return [sorted(output.get("data") or [output.name]) for output in outputs]


def test_the_notebook_runs_from_start_to_plot(tmp_path):
    stored = nbformat.read(NOTEBOOK, as_version=4)
    fresh = nbformat.read(NOTEBOOK, as_version=4)
    NotebookClient(fresh, resources={"metadata": {"path": tmp_path}}).execute()
    shown = [forms for forms in forms_of_output(fresh) if forms != ["stderr"]]
    assert shown == forms_of_output(stored)
    assert "image/png" in shown[-1]


def test_a_result_shows_its_measured_ratio(town_run):
    missed = 1 - town_run.tasks["on_time"].mean()
    assert f"<p>{missed:.1%} of " in town_run._repr_html_()


def test_users_text_stays_text(town_run):
    def policy(tasks, meeting):
        return tasks[0]

    policy.__name__ = policy.__qualname__ = "<b>mine"
    scenario = Scenario(tasks={"classes": {"<b>mine": {"count": 1}}})
    for shown in (scenario._repr_html_(), replay(town_run, policy=policy)._repr_html_()):
        assert "&lt;b&gt;mine" in shown
        assert "<b>" not in shown
