"""How near is a finding to being one bug? `tox -e findings` measures it on the zoo."""

import gc
import re
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from random import Random
from statistics import mean

import click

from planning import prepare
from streamcert.findings.bugs import example_order, find_bugs
from streamcert.findings.causes import Causes
from streamcert.findings.shrink import Shrinker
from streamcert.findings.tally import Tally
from streamcert.findings.titling import title_of
from streamcert.running.plan import Check
from streamcert.running.session import Session
from streamcert.shrinking.reducer import type_of
from streamcert.targets.transports.direct import Direct
from zoo import FAULTY
from zoo_mixes import can_join, mixed

MOST_ALONE, LEAST_HEADING, MOST_TOGETHER = 1.3, 0.9, 1.25
MIXED_SUITES = ("envelopes", "values", "sse", "patch", "chat")


def bugs_of(specimen, share):
    """Every case as written in its first mode, and by character, and a seeded share of the other runs."""
    session, found, checks = prepare(specimen)
    random, tally = Random(0), Tally()
    for check in checks:
        if found.lacks(check.case, check.mode):
            continue
        own, is_first = Check(found, check.case, check.mode, [], None), check.mode == found.detected.modes[0]
        for cut in [(), *check.recuts]:
            is_kept = is_first and (not cut or (cut[0] == "by character" and len(cut[1]) < 200))
            if is_kept or random.random() < (share if cut else 5 * share):
                tally.add(own, session.judge(found.run(check.case, check.mode, *cut)))
    return find_bugs(tally, Causes(Shrinker(session)))


def heads(bugs):
    return [min(bug.causes, key=example_order) for bug in bugs]


def alone(number, share):
    """The titles and examples of one fault's findings."""
    found = heads(bugs_of(FAULTY[number], share))
    return [(f"{title_of(each)}   {each.fingerprint}", each.example.sample) for each in found]


def answer(specimen, sample):
    options = {**sample.options, **({"mode": sample.mode} if sample.mode else {})}
    try:
        stream = specimen.start(options)
        return repr([*map(stream.feed, sample.chunks), stream.end()])
    except Exception as error:
        return repr(error)


def draw(suite, seed, examples):
    """Ten to twelve faults, each of which still changes what the others give on one of its own examples."""
    random, chosen = Random(f"{suite} {seed}"), []
    pool = [each for each in FAULTY if each.suite == suite and examples.get(each.name)]
    wanted = random.randint(10, 12)
    for specimen in random.sample(pool, len(pool)):
        if len(chosen) < wanted and can_join(specimen, chosen):
            tried = [*chosen, specimen]
            if not chosen or all(shows(each, tried, examples[each.name]) for each in tried):
                chosen = tried
    return [FAULTY.index(each) for each in chosen] if len(chosen) >= 10 else []


def shows(specimen, among, samples):
    whole, rest = mixed(among), mixed([each for each in among if each is not specimen])
    return any(answer(whole, sample) != answer(rest, sample) for sample in samples)


def together(numbers, share):
    """Each finding's title, with the faults that have its difference alone, or without which it goes."""
    specimens = [FAULTY[number] for number in numbers]
    rests = [mixed([other for other in specimens if other is not each]) for each in specimens]
    found = []
    for head in heads(bugs_of(mixed(specimens), share)):
        owners = [each.name for each in specimens if has(each, head)]
        owners = owners or [
            each.name for each, rest in zip(specimens, rests, strict=True) if not has(rest, head)
        ]
        found.append((f"{title_of(head)}   {head.fingerprint}", owners))
    return found


def has(specimen, cause):
    run = replace(cause.example.run, cut="minimised")
    verdict = Session(lambda: Direct(specimen.adapter)).judge(run)
    return cause.fingerprint.fault_type in map(type_of, verdict.faults)


def heading(found):
    """The faults that head a finding of their own: no two may claim the same one."""
    owned = set()
    for _, owners in sorted(found, key=lambda each: len(each[1])):
        owned.update([name for name in owners if name not in owned][:1])
    return owned


@click.command()
@click.option("-k", "pattern", default="", help="Only the faults whose name matches this.")
@click.option("--share", default=0.02, show_default=True, help="Of the other runs; 1 is a whole run.")
@click.option("--mixes", default=6, show_default=True, help="For each suite.")
@click.option("--verbose", "-v", is_flag=True, help="Name what falls short.")
def main(pattern, share, mixes, verbose):
    gc.set_threshold(100_000)
    numbers = [number for number, each in enumerate(FAULTY) if re.search(pattern, each.name)]
    with ProcessPoolExecutor() as pool:
        singles = dict(zip(numbers, pool.map(alone, numbers, [share] * len(numbers)), strict=True))
        examples = {FAULTY[number].name: [sample for _, sample in found] for number, found in singles.items()}
        drawn = list(
            filter(None, (draw(suite, seed, examples) for suite in MIXED_SUITES for seed in range(mixes)))
        )
        mixed_found = list(pool.map(together, drawn, [share] * len(drawn)))
    is_met = report_alone(singles, verbose) & report_together(drawn, mixed_found, verbose)
    raise SystemExit(not is_met)


def report_alone(singles, verbose):
    counts = defaultdict(list)
    for number, found in singles.items():
        for suite in (FAULTY[number].suite, "all") if found else ():
            counts[suite].append(len(found))
        if verbose and len(found) != 1:
            click.echo(
                "\n    ".join([f"{FAULTY[number].name}: {len(found)}", *(title for title, _ in found)])
            )
    click.echo(f"One fault at a time (target: at most {MOST_ALONE} findings a fault)")
    for suite, each in sorted(counts.items(), key=lambda item: item[0] == "all"):
        click.echo(
            f"  {suite:10} {len(each):4} faults  {mean(each):.2f} findings a fault, at most {max(each)}"
        )
    click.echo(
        f"  {sum(not found for found in singles.values())} more show only in runs that were not sampled."
    )
    return mean(counts["all"]) <= MOST_ALONE


def report_together(drawn, mixed_found, verbose):
    totals = defaultdict(lambda: [0, 0, 0])
    for numbers, found in zip(drawn, mixed_found, strict=True):
        owned = heading(found)
        for suite in (FAULTY[numbers[0]].suite, "all"):
            totals[suite] = [
                a + b for a, b in zip(totals[suite], (len(numbers), len(owned), len(found)), strict=True)
            ]
        if verbose:
            hidden = [FAULTY[number].name for number in numbers if FAULTY[number].name not in owned]
            click.echo(
                "\n    ".join([f"hidden: {hidden}", *(f"{owners}: {title}" for title, owners in found)])
            )
    click.echo(
        f"10 to 12 at once (targets: {LEAST_HEADING:.0%} head a finding, in {MOST_TOGETHER} findings a fault)"
    )
    for suite, (faults, owned, findings) in sorted(totals.items(), key=lambda item: item[0] == "all"):
        click.echo(
            f"  {suite:10} {faults:4} faults  {owned / faults:.1%} head one, {findings / faults:.2f} a fault"
        )
    faults, owned, findings = totals["all"]
    return owned >= LEAST_HEADING * faults and findings <= MOST_TOGETHER * faults


if __name__ == "__main__":
    main()
