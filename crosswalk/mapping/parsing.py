"""The parser's word lists and weights. mappings/parsing.yaml explains each."""

import math

from attrs import fields_dict, frozen

from crosswalk.mapping.shape import LIST, NUMBER, Checked, Data, Fields, Shapes, Text
from crosswalk.mapping.words import folded


@frozen
class Weights:
    margin: float
    listed_street: float
    ramp: float
    short_directional: float
    directional: float
    unshortened_directional: float
    unshortened_directional_in_capitals: float
    unshortened_directional_in_file: float
    pre_modifier: float
    short_pre_modifier: float
    directional_in_pre_modifier: float
    unlisted_pre_modifier: float
    street_before_route: float
    directional_street_before_route: float
    numbered_jurisdiction_route: float
    numbered_route: float
    numbered_type: float
    numbered_everyday_type: float
    words_after_route_number: float
    separator: float
    separator_after_everyday_type: float
    separator_and_post_type: float
    everyday_separator_and_post_type: float
    leading_type: float
    leading_type_and_post_type: float
    named_pre_type: float
    type_between_directionals: float
    unlikely_pre_type: float
    name_is_directional: float
    name_is_short_directional: float
    name_is_thoroughfare_type: float
    name_is_common_type: float
    name_is_short_type: float
    name_ends_in_particle: float
    name_ends_in_type: float
    type_in_name: float
    type_inside_name: float
    short_type_in_name: float
    directional_of_bound_name: float
    short_directional_of_bound_name: float
    opposite_directionals: float
    directional_of_loosely_bound_name: float
    second_directional_in_name: float
    initial_before_two_types: float
    whole_name: float
    post_type: float
    short_everyday_type: float
    everyday_type: float
    name_ending_as_type: float
    unknown_code: float
    foreign_post_type: float
    compound_type: float
    compound_type_and_more: float
    compound_type_at_end: float
    types_after_thoroughfare: float
    types_after_common: float
    types_after_everyday: float
    unshortened_type: float
    code_after_short_type: float
    foreign_directional: float
    route_as_modifier: float
    type_as_modifier: float
    type_after_directional: float
    unlisted_post_modifier: float
    early_letter_suffix: float
    late_letter_suffix: float
    letter_suffix_in_file: float
    small_number_before_type: float
    number_before_type: float
    subaddress: float
    doubtful_subaddress: float
    doubtful_subaddress_before_street: float
    named_subaddress: float
    bare_unit: float
    unplaced: float
    unplaced_street_word: float
    unplaced_state: float
    main_usps_name: float
    usps_name: float
    known_town: float
    unknown_town: float
    directional_before_unknown_town: float
    state: float
    state_unread: float
    spelled_state: float
    state_after_town: float
    state_of_zip: float
    state_against_zip: float
    state_stated: float
    state_against_stated: float


@frozen
class Learning:
    rows: int
    streets: int
    word_streets: int
    word_share: float
    fewest_streets: int
    rare_share: float


@frozen
class Parsing:
    """The sets hold folded words."""

    weights: Weights
    learning: Learning
    thoroughfare_types: frozenset[str]
    common_types: frozenset[str]
    name_endings: frozenset[str]
    whole_names: frozenset[str]
    divided_names: frozenset[str]
    before_titles: frozenset[str]
    initials: frozenset[str]
    unshortened_types: frozenset[str]
    compound_types: frozenset[str]
    route_types: frozenset[str]
    pre_types: frozenset[str]
    leading_types: frozenset[str]
    pre_modifiers: frozenset[str]
    post_modifiers: frozenset[str]
    number_labels: frozenset[str]
    directionals: frozenset[str]
    post_directionals: frozenset[str]
    bound_names: frozenset[str]
    loosely_bound_names: frozenset[str]
    particles: frozenset[str]
    hyphen_states: frozenset[str]
    hyphen_zips: frozenset[str]
    postal_boxes: frozenset[str]
    postal_routes: frozenset[str]
    general_delivery: frozenset[str]
    units_before_street: frozenset[str]
    floor_names: frozenset[str]
    spot_words: frozenset[str]
    place_kinds: frozenset[str]
    care_of: frozenset[str]
    community_words: frozenset[str]


_WEIGHT = Checked(lambda text: math.isfinite(float(text)), "a number")
_MARGIN = Checked(lambda text: 0 < float(text) < math.inf, "a number above 0")
_SHARES = ("word_share", "rare_share")
_LISTS = [name for name in fields_dict(Parsing) if name not in ("weights", "learning")]
_FIELDS: dict[str, Text] = {
    **dict.fromkeys(_LISTS, LIST),
    "weights": Fields(dict.fromkeys(fields_dict(Weights), _WEIGHT) | {"margin": _MARGIN}),
    "learning": Fields(dict.fromkeys(fields_dict(Learning), NUMBER) | dict.fromkeys(_SHARES, _WEIGHT)),
}
SHAPES: Shapes = {"parsing": Fields(_FIELDS)}


def compile_parsing(data: Data) -> Parsing:
    table = data["parsing"]
    learning: Data = {name: float(it) if name in _SHARES else int(it) for name, it in table["learning"].items()}
    return Parsing(
        Weights(**{name: float(value) for name, value in table["weights"].items()}),
        Learning(**learning),
        **{name: folded(table[name]) for name in _LISTS},
    )
