# What the parser knows about words, beyond the tables of street types, directionals and subaddress types.
parsing:
  # Types that are seldom part of a name. Before another type, they join it: "Tenth | Street Bypass".
  thoroughfare_types: [Avenue, Boulevard, Drive, Expressway, Freeway, Highway, Lane, Parkway, Road, Street, Turnpike]
  # Types that usually end a street, and are part of the name before another type: "Deer Trail | Road".
  # All other types (Creek, Ridge) are everyday words in names.
  common_types: [Alley, Bypass, Circle, Court, Loop, Pike, Place, Terrace, Trail, Way]
  # Phrases that count as one post type.
  compound_types: [Access Road, Frontage Road, Private Road, Service Road, Truck Trail]
  # Types that come before a route's number or letter.
  route_types:
    [Bureau of Indian Affairs Route, Bypass, Carretera, County Forest Road, County Highway, County Road, County Route,
     County State Aid Highway, Farm to Market, Farm to Market Road, Fire Road, Forest Highway, Forest Road, Forest Route,
     Forest Service Road, Highway, Indian Route, Indian Service Road, Interstate, Loop, National Forest Development Road,
     Parish Road, Park Road, Private Drive, Private Road, Ranch Road, Ranch-to-Market Road, Recreational Road, Road, Route,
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
  # Words that begin a line for the addressee.
  care_of: [c/o, Attn, Attention]
  # Words that begin the name of a Puerto Rican community (Publication 28, appendix I).
  community_words: [Urbanizacion, Urbanization, Urb, Barrio, Bo, Barriada, Bda, Parcelas, Reparto, Residencial, Comunidad]
