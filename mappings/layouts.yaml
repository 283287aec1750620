# The tables that are written. Each key of `table_layouts` is a name for --to.
#   like      an earlier layout whose fields it starts from; `without` leaves some out
#   layer     the layer's name in a GeoPackage
#   marks     fields that tell a table of this layout, which `validate` then holds to it
#   fields    in order. ng911 starts from `ng911_fields`
# A field:
#   role      an element, or one of `column_roles`
#   derive    a transform of crosswalk/formats/table/derived.py; docs/receivers.md lists them
#   from      other names under which a source has the value: columns, FGDC's attributes, PIDF-LO's altitude. A field
#             with this key, or with no role, also takes the column of its own name
#   fill      updated: --updated gives the value where the source has none
#   default   the text where nothing else gives any
#   type      text, integer, real, date or datetime
#   width, required, min, max, domain   what the receiver demands
table_layouts:
  ng911: {layer: SiteStructureAddressPoint, marks: [NGUID, DiscrpAgID, DateUpdate]}
