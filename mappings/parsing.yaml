# What the parser knows about words, beyond the tables of street types, directionals and subaddress types.
parsing:
  # Types that are seldom part of a name. Before another type, they join it: "Tenth | Street Bypass".
  thoroughfare_types: [Avenue, Boulevard, Drive, Expressway, Freeway, Highway, Lane, Parkway, Road, Street, Turnpike]
  # Types that usually end a street, and are part of the name before another type: "Deer Trail | Road".
  # All other types (Creek, Ridge) are everyday words in names.
  common_types: [Alley, Bypass, Circle, Court, Loop, Pike, Place, Terrace, Trail, Way]
  # Registered types that, spelled out, nearly always end a name that has no type: "Hillside Acres".
  name_endings: [Acres, Airport, Echo, Farm, Grade, Land, Market, Oaks, Rancho, Skies, Villa, Vista, Woods]
  # Names that are a whole street.
  whole_names: [Boardwalk, Bowery, Broadway, Embarcadero, Fellsway, Fenway, Kingshighway, Kingsway, Riverway]
  # Names that so many towns divide by a directional that it is one however it is spelled: "North Main St".
  divided_names: [Broad, Broadway, Center, Central, Church, Front, High, Main, Market, State, Water]
  # Words after which "St" is a saint and "Dr" a doctor: "Port St Lucie Boulevard".
  before_titles: [Bay, Cape, Fort, Ft, Lake, Mount, Mt, New, Old, Point, Port, Rev, Reverend]
  # Short words that end a name, and are no code for a type.
  initials: [Jr, Sr, II, III, IV, MLK, JFK]
  # Types that a line leaves whole even when it abbreviates the others.
  unshortened_types: [Loop, Mall, Oval, Park, Pass, Path, Pike, Ramp, Row, Run, Spur, Walk, Way]
  # Phrases that count as one post type.
  compound_types: [Access Road, Frontage Road, Private Road, Service Road, Truck Trail]
  # Types that come before a route's number or letter.
  route_types:
    [Bureau of Indian Affairs Route, Bypass, Carretera, County Forest Road, County Highway, County Road, County Route,
     County State Aid Highway, Farm to Market, Farm to Market Road, Fire Lane, Fire Road, Fire Route, Forest Highway,
     Forest Road, Forest Route, Forest Service Road, Highway, Indian Route, Indian Service Road, Interstate, Loop,
     National Forest Development Road, Parish Road, Park Road, Private Drive, Private Road, Ranch Road,
     Ranch-to-Market Road, Recreational Road, Road, Route,
     Spur, State Highway, State Loop, State Park Road, State Parkway, State Road, State Route, State Secondary, State Spur,
     Town Highway, Town Road, Township Highway, Township Road, Tribal Road, United States Forest Service Road,
     United States Highway, United States Route]
  # English types that may come before any name: "Avenue Ponce de Leon".
  pre_types: [Avenue, Boulevard, Highway, Interstate, Route]
  # Types of languages that put the type first.
  leading_types:
    [Alameda, Avenida, Caleta, Calle, Callejon, Caminito, Camino, Carretera, Cerrada, Chemin, Circulo, Corso, Corte,
     Entrada, Lugar, Marginal, Pasaje, Paseo, Piazza, Placita, Rue, Vereda, Via]
  pre_modifiers: [Alt, Alternate, Business, Bypass, Historic, Lower, New, Old, Scenic, Truck, Upper]
  post_modifiers: [Alt, Alternate, Business, Bypass, Connector, Cutoff, Ext, Extd, Extended, Extension, Loop, Spur]
  # Words before a number in a post modifier: "Number 1".
  number_labels: [Number, "No", Num]
  # Directionals that are looked for in text. The others are too often ordinary words.
  directionals: [North, South, East, West, Northeast, Northwest, Southeast, Southwest]
  post_directionals: [Norte, Sur, Este, Oeste]
  # A directional before one of these words is most likely part of the name. So is one that begins a state's name.
  bound_names: [End, Side]
  # A directional before one of these may be part of the name.
  loosely_bound_names: [Bay, Branch, Fork, Gate, Point, River, Shore, Star, Wind]
  # A name does not end in one of these.
  particles: [the, of, and, at, in, "on", to, by, de, del, des, du, la, las, los, el]
  # States with hyphenated address numbers (section 3.3.2.8; Fair Lawn, New Jersey).
  hyphen_states: [NY, HI, NJ]
  # The beginnings of the ZIP Codes where they are used: Queens, Fair Lawn and Hawaii.
  hyphen_zips: ["110", "111", "113", "114", "116", "07410", "967", "968"]
  # What is a mailing address and no civic one (profile 8.2).
  postal_boxes: [PO Box, P O Box, POB, Post Office Box, Box, Apartado, PO Drawer]
  postal_routes: [RR, R R, Rural Route, RFD, HC, HCR, Highway Contract, Star Route, PSC, CMR, Ruta Rural]
  general_delivery: [General Delivery, Gen Del, Entrega General]
  # Subaddresses with no identifier that may stand between the number and the street. "Upper" and "Front" are names there.
  units_before_street: [Basement, Bsmt, Downstairs, Frnt, Lowr, Rear, Uppr, Upstairs]
  # Words that name a floor: "Ground Floor".
  floor_names: [Bottom, Ground, Lower, Main, Top, Upper]
  # Words that show a phrase between the street and the town to be a spot on the site, and no community.
  spot_words:
    [Area, Back, Cafeteria, Counter, Food, Garage, Kitchen, Lounge, Parking, Patio, Playground, Pool, Porch, Reception, Seating,
     Tennis]
  # Words that begin or end a name and show it to be a place.
  place_kinds: [Borough, City, County, Parish, Town, Township, Twp, Village]
  # Words that begin a line for the addressee.
  care_of: [c/o, Attn, Attention]
  # Words that begin the name of a Puerto Rican community (Publication 28, appendix I).
  community_words: [Urbanizacion, Urbanization, Urb, Barrio, Bo, Barriada, Bda, Parcelas, Reparto, Residencial, Comunidad]

  # What each feature adds to the cost of a reading. The cheapest reading wins, so a negative weight favors a feature.
  weights:
    margin: 1.5  # a reading within this of the best one is listed as an alternative, with a warning
    listed_street: -10  # it is under `streets`
    ramp: -9  # Main St WB to First Ave SB, which is all one name

    # Before the name.
    short_directional: -2.5  # N Main, and Main St N
    directional: -2  # North Main
    unshortened_directional: 1.25  # South Van Ness Ave: a line that abbreviates its type would abbreviate a directional
    unshortened_directional_in_capitals: 2.5  # SOUTH VAN NESS AVE, which a program wrote
    unshortened_directional_in_file: 4  # the same, where the file's other streets abbreviate theirs, or have none
    pre_modifier: 0.25  # Old North Main
    short_pre_modifier: 1.5  # W South Temple
    directional_in_pre_modifier: 5.75  # North Old Highway 9
    unlisted_pre_modifier: 7.25
    street_before_route: 1  # Province Road | Fire Road 12
    directional_street_before_route: -1  # East Lake Road | Fire Road 12

    # A pre type, by what follows it.
    numbered_jurisdiction_route: -7  # County Road 12
    numbered_route: -6  # Highway 12
    numbered_type: -5  # Avenue C, Calle 11
    numbered_everyday_type: -1  # Ridge 4
    words_after_route_number: 2  # Loop 12 Access
    separator: -5  # Avenue of the Americas
    separator_after_everyday_type: 0.5  # Lake of the Woods
    separator_and_post_type: 0.5  # Avenue of the Oaks Drive
    everyday_separator_and_post_type: 2  # Lake of the Woods Road
    leading_type: -3  # Calle Aurora
    leading_type_and_post_type: 1.5  # Calle Aurora Court
    named_pre_type: -1.5  # Avenue Ponce de Leon
    type_between_directionals: -3  # North Avenue Southwest
    unlikely_pre_type: 3

    # The name.
    name_is_directional: 0.5  # North Avenue
    name_is_short_directional: 1  # for each letter, after a pre type: Avenue N
    name_is_thoroughfare_type: 2  # North | Avenue
    name_is_common_type: 0.5  # Circle | Drive
    name_is_short_type: 2  # added for an abbreviation, and again after a pre type
    name_ends_in_particle: 6
    name_ends_in_type: 4  # Calle del Oso Pl
    type_in_name: 1  # Main Street | Road
    type_inside_name: 2  # Elm Street Dunmore | PA
    short_type_in_name: 3  # Elm Ct Bungalow
    directional_of_bound_name: -2.5  # East End, West Virginia
    short_directional_of_bound_name: -1.5  # W Virginia
    opposite_directionals: -2  # East West Highway
    directional_of_loosely_bound_name: -1  # North Shore
    second_directional_in_name: 1  # East | North Broadway
    initial_before_two_types: 1  # Clarence D | Lane Road
    whole_name: -2  # Broadway

    # After the name.
    post_type: -4  # a thoroughfare type or a common one
    short_everyday_type: -3  # Xing, and local codes such as LA
    everyday_type: -1.5  # Ridge
    name_ending_as_type: 1.5  # Acres
    unknown_code: -2  # PG, which could stand for Passage
    foreign_post_type: 3  # added for a type that belongs before the name
    compound_type: -5.5  # Access Road
    compound_type_and_more: -4  # Access Road Spur
    compound_type_at_end: -2  # added: Highway Access Road
    types_after_thoroughfare: -4.5  # Street Bypass
    types_after_common: -3.25  # Trail Road
    types_after_everyday: 2  # Creek Road; added for each such word in the middle too
    unshortened_type: 1.75  # added for Ash | Street Pl: the spelled word is in the name
    code_after_short_type: 3  # added for Main | St AL
    foreign_directional: -1  # Norte
    route_as_modifier: -2.25  # Province Road | Fire Road 12
    type_as_modifier: 1  # Main Street North | Bypass
    type_after_directional: 4  # added where no type precedes: Main | North | Street
    unlisted_post_modifier: 6

    # The number.
    early_letter_suffix: -0.25  # 12 A Elm Street: A to D, and R for the rear
    late_letter_suffix: 0.25  # 12 J Edgar Hoover Road
    letter_suffix_in_file: -3  # the file has the street without the letter too
    small_number_before_type: -5  # 3 | Street, which may be Third Street
    number_before_type: -9  # 100 | Boulevard

    # Subaddresses, and words that are left.
    subaddress: -3
    doubtful_subaddress: 2  # its word could end the name, and no type shows that the name has ended: Ocean Front
    doubtful_subaddress_before_street: -0.5  # 12 Lot 4 Elm St, which may be named for the lot
    named_subaddress: 0  # Elm Street Conference Room
    bare_unit: 0.5  # Elm Street 4B
    unplaced: 4.5
    unplaced_street_word: 3  # added if they begin or end with a type or a directional
    unplaced_state: 4  # a state's code taken for a place's name

    # The town and the state.
    main_usps_name: -9.5  # of the line's ZIP Code
    usps_name: -6  # another that the USPS accepts there
    known_town: -4.5  # of the state, or one that follows many of the file's streets
    unknown_town: 1  # before a state or a ZIP Code, with no comma before it
    directional_before_unknown_town: 1.5  # added: Elm St North | Smallville
    state: 2
    state_unread: 2  # the line ends in a state's code that has no other meaning, and is read without it
    spelled_state: 2  # added: "Washington" is also a town and a street
    state_after_town: -6  # and a comma shows that it is a town
    state_of_zip: -5
    state_against_zip: 3
    state_stated: -1  # it is that of --state or of the record
    state_against_stated: 6

  # What it takes to learn from a file's other rows.
  learning:
    rows: 50000  # the first rows, which are looked at
    streets: 4000  # the most distinct ones among them
    word_streets: 50  # a last word that ends this many streets is a type, or after a type a town
    word_share: 0.1  # and so is one that ends this share of the streets,
    fewest_streets: 5  # if they are at least this many
    rare_share: 0.03  # spelled directionals on fewer of a large file's streets than this are parts of names
