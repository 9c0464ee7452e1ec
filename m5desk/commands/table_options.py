"""The flags that every command shares for the tables that it reads and writes."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from m5desk.base.table import Table
from m5desk.exchange.wide import wide
from m5desk.exchange.writing import write_table


def add_output_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--wide", action="store_true", help="a column for each series, a row for each period"
    )
    parser.add_argument(
        "--spanish-excel", action="store_true", help="CSV with semicolons and decimal commas"
    )


def write_output(table: Table, path: str | Path, args: Namespace) -> None:
    write_table(wide(table) if args.wide else table, path, spanish=args.spanish_excel)
