"""A result as the outcome of each test, for the pytest plugin."""

from collections import defaultdict

from streamcert.reports import wording
from streamcert.reports.terminal import divergence_text, finding_text
from streamcert.result.lock import LIMITS, CheckKey
from streamcert.result.report import Divergence, Result, check_key, every_divergence, runs_done


class Outcomes:
    def __init__(self, result: Result) -> None:
        self._result = result
        self._checks = {check_key(check): check for check in result["checks"]}
        self._findings = {finding["id"]: finding for finding in result["findings"]}
        self._texts: dict[str, str] = {}
        self._divergences: dict[CheckKey, list[Divergence]] = defaultdict(list)
        for each in every_divergence(result):
            self._divergences[check_key(each)].append(each)

    def failures(self, key: CheckKey) -> list[str]:
        result, divergences = self._result, self._divergences[key]
        failing = {each["finding"]: each for each in reversed(divergences) if "tolerated" not in each}
        texts = list(map(self._explained, failing.values()))
        if (cause := result["verdict"]["unfinished"]) and (divergences or self._checks[key]["skipped"]):
            texts.insert(0, f"The run stopped early: {cause}.")
        # A known bug that can no longer be seen must not let this test pass.
        return texts + [change for change in result.get("changes", ()) if change in LIMITS.values()]

    def failures_of_the_whole(self) -> list[str]:
        result = self._result
        texts = list(result.get("changes", ()))
        if stale := [entry for entry in result["stale"] if "id" in entry]:
            texts.append("\n   ".join([wording.STALE, *map(wording.entry_text, stale)]))
        if result["verdict"]["unfinished"] or wording.untested(result):
            texts.append(wording.verdict_line(result))
        return texts

    def known_bugs(self, key: CheckKey) -> list[str]:
        """Returns the reason or title of each bug in the check that the baseline allows."""
        known = (
            self._findings[each["finding"]]
            for each in self._divergences[key]
            if each.get("tolerated") == "baseline"
        )
        return list(dict.fromkeys(finding.get("reason") or finding["title"] for finding in known))

    def skip_reason(self, key: CheckKey) -> str | None:
        check = self._checks[key]
        return None if runs_done(check) else check.get("skip")

    def _explained(self, divergence: Divergence) -> str:
        finding = self._findings[divergence["finding"]]
        if finding["id"] not in self._texts:
            self._texts[finding["id"]] = finding_text(
                finding, self._result["clauses"][finding["clause"]]
            ).plain
        text = self._texts[finding["id"]]
        if wording.instability(finding) or check_key(finding["example"]) == check_key(divergence):
            return text
        return f"{text}\n\nIn this case:\n{divergence_text(divergence).plain}"
