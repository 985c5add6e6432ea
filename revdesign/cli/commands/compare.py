"""revdesign compare: every method on one function, as a table."""

from argparse import Namespace

import revdesign
from revdesign.cli.flags import add_function, add_options, function_of, options_of
from revdesign.cli.output import TABLE_FORMATS, Output, add_output
from revdesign.cli.parser import Parser
from revdesign.cli.work import watched
from revdesign.methods.registry import METHODS


def configure(parser: Parser) -> None:
    parser.usage = "%(prog)s INPUT [OPTIONS] [--methods a,b] [--format F] [-o FILE]"
    parser.epilog = "example:\n  revdesign compare --example full-adder --form clean --format latex"
    add_function(parser)
    add_options(
        parser, "--methods", "--method", metavar="a,b", help=f"any of {', '.join(METHODS)} (default: all)"
    )
    add_output(parser, ", ".join(TABLE_FORMATS.values()))


def run(flags: Namespace) -> None:
    from revdesign.api import method_names

    methods, output = method_names(flags.methods), Output(flags)
    format = output.choose(flags.format, TABLE_FORMATS)
    options, function = options_of(flags, methods), function_of(flags)
    comparison = watched(
        lambda monitor: revdesign.compare(function, methods=methods, monitor=monitor, **vars(options))
    )
    output.write(comparison.table(format), for_people=format == "table")
