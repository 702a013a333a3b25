"""How a result shows in a notebook."""

from collections.abc import Mapping
from html import escape
from typing import Any

from sumo_evcc.report import labels
from sumo_evcc.scenario import Scenario, policy_name
from sumo_evcc.scenario.display import html_box, html_table


def result_html(scenario: Scenario, summary: Mapping[str, Any]) -> str:
    """The finding, the leading violation ratios beside their meanings, and the warnings."""
    violation = summary["violation"]
    ratios = ((name, labels.number(value), said) for name, value, said in labels.leading(summary))
    size = (
        f"{violation['tasks']:,} tasks at {len(summary['rsus'])} RSUs, with the policy "
        f"{policy_name(scenario.tasks.policy)}. Traffic: {labels.traffic(summary)}."
    )
    remarks = [size, *(f"Warning: {warning}" for warning in summary["warnings"])]
    paragraphs = (f"<p>{escape(text)}</p>" for text in (summary["finding"], *remarks))
    return html_box("Result", next(paragraphs), html_table(ratios), *paragraphs)
