"""What the YAML files of a standard may say."""

from datetime import date
from typing import Annotated, Any, Literal, TypeVar

from compliance.common.specs import Spec, Validator
from compliance.common.text import Text

Provenance = Literal["text", "secondary", "unverified"]
PROVENANCES: tuple[Provenance, ...] = ("text", "secondary", "unverified")  # strongest first
Force = Literal["mandatory", "shall", "should"]
Combination = Literal["standard", "quasi_permanent", "basic", "seismic"]
Subject = Literal["footing", "cap", "project"]
Source = Literal["survey", "test", "drawing", "calculation", "reviewer"]  # where a missing input is to be had

T = TypeVar("T")


def _filled(given: T) -> T:
    if given in (None, "", {}, ()):
        raise ValueError("This is empty. Fill it in, or remove the key.")
    return given


def _rising(bounds: tuple[float, float]) -> tuple[float, float]:
    if bounds[0] > bounds[1]:
        raise ValueError("The bounds are the wrong way round. Write the lower one first.")
    return bounds


Filled = Annotated[T, Validator(_filled)]  # a key that may be left out, but not left empty
Bounds = Annotated[tuple[float, float], Validator(_rising)]
OneOrMore = Annotated[tuple[T, ...], Validator(lambda given: [given] if isinstance(given, str) else given, before=True)]


class CaseSpec(Spec):
    """One branch of a piecewise value. The first whose `when` holds is taken."""

    when: Filled[str | None] = None
    formula: Filled[str | None] = None
    undetermined: Text | None = None
    note: Text | None = None
    assumed: Text | None = None
    needs: str | None = None
    ask: Text | None = None  # what the comment sheet asks of the designer, if this leaves a check undetermined
    provenance: Provenance | None = None
    between: Bounds | None = None  # all that an undetermined value could be, in its unit
    best: Filled[str | None] = None  # the other end of what an assumed value could be
    sets_aside: OneOrMore[str] = ()  # inputs that this case passes over, for the reason in its note

    def prove(self) -> None:
        if (self.formula is None) == (self.undetermined is None):
            raise ValueError("A case has either `formula` or `undetermined`. Give one of them.")
        if self.between and self.formula:
            raise ValueError("`between` bounds what is `undetermined`. Remove it, or the `formula`.")
        if self.best and not (self.assumed and self.formula):
            raise ValueError("`best` is the other end of a stand-in. Remove it, or add `formula` and `assumed`.")
        if self.sets_aside and not self.note:
            raise ValueError("A case that sets an input aside must say why. Add a `note`.")


class RangeSpec(Spec):
    """A coefficient that the engineer chooses between two bounds."""

    low: Filled[str]
    high: Filled[str]
    safe: Literal["low", "high"]
    chosen: Filled[str | None] = None
    check: Filled[str]


class ValueSpec(Spec):
    title: Text
    unit: str = ""
    type: Literal["number", "flag"] = "number"
    choices: tuple[str, ...] = ()
    formula: Filled[str | None] = None
    cases: tuple[CaseSpec, ...] = ()
    range: RangeSpec | None = None
    printed: str | None = None
    shown: Literal["worked", "stated", "inlined"] | None = None  # in the calculation book
    always_shown: bool = False  # there, even if no check's figures come from it
    provenance: Provenance | None = None
    plausible: Bounds | None = None
    per_metre: bool = False
    reported: bool = True
    governed_by: OneOrMore[str] = ()
    extreme: Literal["max", "min"] | None = None

    def prove(self) -> None:
        if sum(map(bool, (self.formula, self.cases, self.range))) > 1:
            raise ValueError("A value has only one of `formula`, `cases` and `range`. Keep one.")
        if any(case.when is None for case in self.cases[:-1]):
            raise ValueError("Only the last case may leave out `when`. Add it, or move that case to the end.")


class PartSpec(Spec):
    """One requirement. What it leaves out is taken from its clause."""

    when: Filled[str | None] = None
    require: Filled[str | None] = None
    undetermined: Text | None = None
    needs: str | None = None
    ask: Text | None = None  # what the comment sheet asks of the designer, if this is not met or is undetermined
    note: Text | None = None
    clause: str | None = None
    title: Text | None = None
    force: Force | None = None
    under: Literal[Combination, "actions", "permanent"] | None = None
    provenance: Provenance | None = None
    unit: str | None = None
    per_metre: bool = False
    tolerance: Filled[str | None] = None  # by how much the requirement may be missed, like "1 mm"


class RecipeSpec(Spec):
    """How a combination is built. Each formula gives the factor on one action."""

    into: Combination
    permanent: OneOrMore[str]  # each is tried
    leading: str = "0"
    accompanying: str = "0"
    optional: str = "True"  # whether a variable action is also tried absent
    needs_leading: bool = False
    scales: Combination | None = None  # in place of actions, this combination times `permanent`


class ClauseSpec(PartSpec):
    clause: str
    title: Text
    provenance: Provenance
    subject: OneOrMore[Subject]
    scope: Filled[str | None] = None
    replaces: OneOrMore[str] = ()
    values: dict[str, ValueSpec] = {}
    governed_by: OneOrMore[str] = ()
    check: Filled[str | None] = None
    combines: RecipeSpec | None = None
    declared: Filled[str | None] = None
    waives: bool = False  # whether a member that it asks nothing of is free of the check that it replaces
    design_values: bool = False  # where other codes compare characteristic values under this check id
    parts: tuple[PartSpec, ...] = ()

    @property
    def requirements(self) -> tuple[PartSpec, ...]:
        return self.parts or (self,)

    def is_under(self, prefix: str) -> bool:
        """5.2.1 is under 5.2, and 5.20 is not."""
        return f"{self.clause}.".startswith(f"{prefix}.")

    def prove(self) -> None:
        if not self.subject or ("project" in self.subject and len(self.subject) > 1):
            raise ValueError("This `subject` cannot be used. Write footing, cap, both of them, or project.")
        if self.check is None:
            if self.require or self.parts or self.when or self.undetermined or self.declared:
                raise ValueError("A requirement needs a `check` id. Add one; to limit where values hold, use `scope`.")
            if not (self.values or self.combines):
                raise ValueError("This clause does nothing. Give it `values`, or a `check` and what it requires.")
            return
        if self.parts and (self.require or self.undetermined):
            raise ValueError("A check has either `parts` or one requirement of its own. Make that one a part.")
        for part in self.requirements:
            if (part.require is None) == (part.undetermined is None):
                raise ValueError("A requirement has either `require` or `undetermined`. Give one of them.")
            if not (part.force or self.force):
                raise ValueError("A requirement needs `force`. Write mandatory, shall or should.")


class KeySpec(Spec):
    match: Literal["choice", "interval", "linear"]
    unit: str = ""
    below: Literal["undetermined", "hold", "stated"] = "undetermined"
    above: Literal["undetermined", "hold", "stated"] = "undetermined"

    def prove(self) -> None:
        if self.match != "linear" and {self.below, self.above} != {"undetermined"}:
            raise ValueError("Only a linear key has `below` and `above`. Add rows for the ends instead.")


class TableSpec(Spec):
    """Each row lists its keys and then its columns."""

    clause: str
    title: Text
    provenance: Provenance
    replaces: OneOrMore[str] = ()
    verified_by: str | None = None
    keys: Filled[dict[str, KeySpec]]
    columns: Filled[dict[str, str]]
    rows: tuple[tuple[str | tuple[str, ...] | None, ...], ...] = ()


class TableChange(Spec):
    """What a ruleset says of a standard's table: its rows, or who compared it with a printed copy, or both."""

    rows: tuple[tuple[str | tuple[str, ...] | None, ...], ...] | None = None
    verified_by: str | None = None

    def applied(self, table: TableSpec) -> TableSpec:
        provenance = "text" if self.verified_by else table.provenance if self.rows is None else "unverified"
        rows = table.rows if self.rows is None else self.rows
        return table.but(rows=rows, verified_by=self.verified_by, provenance=provenance)


class FieldSpec(Spec):
    """One input. This single declaration drives reading, messages, the schema and formulas."""

    title: Text
    type: Literal["number", "integer", "flag", "choice", "text", "reference", "points", "given"] = "number"
    unit: str = ""
    plausible: Bounds | None = None
    choices: dict[str, OneOrMore[str]] = {}
    refers_to: OneOrMore[str] = ()
    required: bool = False
    default: str | None = None
    default_from: str | None = None
    words: dict[str, float] = {}
    per_metre: bool = False
    in_formulas: str | None = None
    named_by: OneOrMore[str] = ()  # words in a soil's name that set this flag, or are among these choices
    printed: str | None = None
    source: Source | None = None  # by default, its list's
    aliases: OneOrMore[str] = ()


class ListSpec(Spec):
    """A list in a project file, or more fields for one."""

    title: Text | None = None
    item: str | None = None
    single: bool = False
    source: Source | None = None
    aliases: OneOrMore[str] = ()  # names of a sheet that holds it
    ambiguous: OneOrMore[str] = ()  # headings that must not be guessed at or passed over
    fields: dict[str, FieldSpec]


class Earlier(Spec):
    """What applies to a design made before a standard came into force."""

    standards: OneOrMore[str] = ()  # added
    omitted: bool = False  # the standard itself is left out
    options: dict[str, str] = {}


class EditionSpec(Spec):
    code: Filled[str]
    provenance: Provenance
    start: date | None = None
    end: date | None = None
    replaced_by: str = ""
    before: Earlier | None = None


class BackingSpec(Spec):
    """A compulsory clause that stands behind checks whose methods are in other standards."""

    clause: str
    title: Text
    provenance: Provenance
    checks: Filled[OneOrMore[str]]
    subject: OneOrMore[Subject] = ("footing", "cap", "project")
    methods: OneOrMore[str] = ()  # where it stands behind only some of a check's clauses


class SlipSpec(Spec):
    """A common mistake: formulas that stand in for the right ones, or one combination taken for another."""

    title: Text
    instead: dict[str, str] = {}
    loads: dict[Combination, Combination] = {}

    def prove(self) -> None:
        if bool(self.instead) == bool(self.loads):
            raise ValueError("A slip has either `instead` or `loads`. Give one of them.")


class Topic(Spec):
    """Something that a standard asks for, and that no rule of its own is numbered for."""

    zh: str
    en: str
    clauses: OneOrMore[str] = ()
    provenance: Provenance | None = None  # of the clause numbers, and of what they are said to ask
    reported: bool = True  # if not covered, whether every report says so

    @property
    def words(self) -> Text:
        return Text(self.zh, self.en)


class Served(Topic):
    """A clause that rules under other numbers, or of other standards, carry out."""

    by: OneOrMore[str]  # their checks and values


class StandardSpec(Spec):
    id: Filled[str]
    code: Filled[str]
    title: Text
    requires: OneOrMore[str] = ()
    applies_to: dict[str, OneOrMore[str]] = {}  # fields and their words, of which a project must hold one
    borrows: dict[str, OneOrMore[str]] = {}  # by standard, the checks that this one refers to it for
    shares: dict[str, dict[str, str]] = {}  # by standard, its clauses that hold here too, and their numbers here
    takes_over: OneOrMore[str] = ()  # standards whose mandatory clauses it has turned into ordinary ones
    checked_through: tuple[Served, ...] = ()
    judgement: tuple[Topic, ...] = ()  # what no calculation can settle
    not_covered: tuple[Topic, ...] = ()
    format: int = 1

    @property
    def reported_gaps(self) -> tuple[Text, ...]:
        return tuple(topic.words for topic in self.not_covered if topic.reported)

    @classmethod
    def screen(cls, written: Any) -> None:
        if isinstance(written, dict) and str(written.get("format", 1)) != "1":
            raise ValueError(f"It is written for rule format {written['format']}, not 1. Upgrade this program.")
