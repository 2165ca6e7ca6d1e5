"""`metodika run`"""

from __future__ import annotations

from argparse import Namespace

from metodika.base.text import Text
from metodika.cli.command import DONE, FOUND, Context, Parser
from metodika.cli.streams import print_json
from metodika.site.run import Run, run_project


def describe(parser: Parser) -> None:
    parser.option("project", about=Text("файл проекта", "a project file"), metavar="PROJECT")
    parser.methodology_option()
    parser.flag("--trace", Text("добавить выкладки", "add the working"))
    about = Text("код возврата 1, если норматив превышен", "exit with 1 if a limit is exceeded")
    parser.flag("--strict", about)
    parser.examples("metodika run examples/filling-station.yaml --trace")


def execute(args: Namespace, context: Context) -> int:
    run = run_project(context.load_project(args.project, args.methodology))
    if context.as_json:
        from metodika.render.json_output import run_json

        print_json(run_json(run, context.lang, run.steps() if args.trace else None))
    else:
        _print(run, args, context)
    return FOUND if args.strict and not run.acceptable else DONE


def _print(run: Run, args: Namespace, context: Context) -> None:
    from metodika.render.terminal.summary import print_summary

    screen = context.screen()
    if args.trace:
        from metodika.render.terminal.working import print_working
        from metodika.render.working import working_of

        print_working(screen, working_of(run))
        screen.line()
    print_summary(screen, run)
