# What release 0.1.0 offered to programs, and what it read from the files that it wrote in stored/. Only add to this.
names: {
  CivicAddress.get: self name, CivicAddress.__init__: self elements id authority longitude latitude language, CivicAddress.authority: '',
  CivicAddress.elements: '', CivicAddress.id: '', CivicAddress.language: '', CivicAddress.latitude: '', CivicAddress.longitude: '',
  CivicAddress: '', Converter.__init__: self county state infer_county untyped_place authority reparse parse_general strict
    mappings schemas columns column_file layer crs encoding jobs executor scheduler, Converter.convert: self inputs output
    to input_format layout output_dir manifest reports rejects progress, Converter.validate: self inputs edition input_format
    manifest ignore fail_on reports progress, Converter.conform: self inputs against input_format ignore fail_on reports
    progress, Converter.read: self inputs input_format, Converter.convert_record: self record to layout, Converter.validate_record: self
    record edition, Converter.parse: self text, Converter.inspect: self source, Converter.explain: self code, Converter.export_suite: self
    folder, Converter: '', CrosswalkError: '', Explanation.__init__: self code severity title clause remedy, Explanation.clause: '',
  Explanation.code: '', Explanation.remedy: '', Explanation.severity: '', Explanation.title: '', Explanation: '', Finding.__init__: self
    code severity source line record element value message clause, Finding.clause: '', Finding.code: '', Finding.element: '',
  Finding.line: '', Finding.message: '', Finding.record: '', Finding.severity: '', Finding.source: '', Finding.value: '',
  Finding: '', InputError.__init__: self source reason line, InputError: '', Inspection.column_file: self, Inspection.__init__: self
    source format encoding layers layer crs layout columns, Inspection.columns: '', Inspection.crs: '', Inspection.encoding: '',
  Inspection.format: '', Inspection.layer: '', Inspection.layers: '', Inspection.layout: '', Inspection.source: '', Inspection: '',
  OutputError: '', ParsedAddress.__init__: self text elements alternatives findings, ParsedAddress.alternatives: '', ParsedAddress.elements: '',
  ParsedAddress.findings: '', ParsedAddress.text: '', ParsedAddress: '', Result.__init__: self status address findings
    output, Result.address: '', Result.findings: '', Result.output: '', Result.status: '', Result: '', Summary.read: '',
  Summary.ok: '', Summary.count: self severity, Summary.__init__: self source written excluded rejected with_errors counts
    examples files failure outputs exit_status, Summary.counts: '', Summary.examples: '', Summary.excluded: '', Summary.exit_status: '',
  Summary.failure: '', Summary.files: '', Summary.outputs: '', Summary.rejected: '', Summary.source: '', Summary.with_errors: '',
  Summary.written: '', Summary: '', UsageError: '', WorkerError: ''}
flags: {convert: --authority --column --columns --county --crs --encoding --from --help --infer-county --jobs --layer
    --layout --manifest --mappings --output --output-dir --parse-general --quiet --rejects --reparse --report --scheduler
    --schema --state --strict --to --untyped-place --version -h -j -o -q, validate: --column --columns --crs --edition
    --encoding --fail-on --from --help --ignore --jobs --layer --manifest --mappings --quiet --report --scheduler --schema
    -h -j -q, conform: --against --column --columns --county --export-suite --fail-on --from --help --ignore --infer-county
    --jobs --layer --mappings --parse-general --quiet --reparse --report --schema --state --untyped-place -h -j -q, parse: --help
    --json --mappings --state -h, inspect: --encoding --help --layer --mappings --output -h -o, explain: --help --mappings
    -h}
codes: country-missing country-invalid country-foreign state-missing state-invalid county-missing county-unknown municipality-not-a-name
  postal-community-unknown postal-community-abbreviated postal-code-missing postal-code-invalid postal-code-invalid-in-edition
  postal-extension-invalid postal-extension-needs-code location-missing street-name-missing separator-needs-pre-type modifier-not-separated
  street-without-number word-abbreviated directional-invalid street-type-unregistered separator-unregistered travel-direction-invalid
  number-missing number-not-integer number-leading-zero number-punctuated grid-prefix-too-long fraction-not-glyph complete-number-disagrees
  subsite-needs-site structure-missing unit-value-missing unit-type-is-sign additional-information-alone named-location-form
  place-type-invalid file-unreadable file-skipped encoding-assumed schema-violation output-invalid class-excluded general-address-excluded
  not-civic deletion-excluded no-civic-address record-unreadable record-unwritable record-held-back value-too-long values-conflict
  not-carried address-part-dropped element-unused extension-unknown namespace-wrong element-repeated element-empty text-not-printable
  translation-dropped several-addresses older-street-element id-missing id-duplicate address-duplicate not-active coordinates-dropped
  position-outside-us hint-ignored fgdc-place-missing place-guessed place-type-unknown no-municipality county-ambiguous
  county-inferred county-from-code county-code-unused zip-of-other-state zip-split modifier-moved abbreviation-unsure
  left-whole reparsed reading-ambiguous text-unplaced text-too-long milepost-split milepost-merged second-value place-type-dropped
  moved-for-edition columns-left columns-unsure rows-skipped row-short cell-mended cell-null number-suspect field-overflow
  fields-required neris-value-outside-set validators-disagree round-trip-changed round-trip-standardized record-missing
  record-extra element-differs
stored:
  collection.xml:
  - id: S-1
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, A5: Old Town, PC: '50010', A2: Story County, PCE: '0001', PRD: North, RD: Sedge,
      STS: Lane, HNO: '18', HNS: A, HNC: 18-A, UNIT_PRETYPE: Suite, UNIT_VALUE: '4', BLD: North Station, FLR: '2'}
  - id: S-2
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, PC: '50010', A2: Story County, STP: Story County Road, RD: '9', HNO: '700',
      MP: Milepost 3.5, SITE: Prairie College, SUBSITE: Heron Point}
  collection-2014.xml:
  - id: S-1
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, A5: Old Town, PC: '50010', PCE: '0001', A2: Story County, PRD: North, RD: Sedge,
      STS: Lane, HNO: '18', HNS: A, HNC: 18-A, BLD: North Station, FLR: '2', UNIT_PRETYPE: Suite, UNIT_VALUE: '4'}
  - id: S-2
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, PC: '50010', A2: Story County, STP: Story County Road, RD: '9', HNO: '700',
      MP: Milepost 3.5, SITE: Prairie College, SUBSITE: Heron Point}
  hints.xml:
  - id: S-1
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, A5: Old Town, PC: '50010', A2: Story County, PRD: North, RD: Sedge, STS: Lane,
      HNO: '18', HNS: A, HNC: 18-A, BLD: North Station, FLR: '2', UNIT_PRETYPE: Suite, UNIT_VALUE: '4', PCE: '0001'}
  - id: S-2
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, PC: '50010', A2: Story County, STP: Story County Road, RD: '9', HNO: '700',
      MP: Milepost 3.5, SITE: Prairie College, SUBSITE: Heron Point}
  neris.json:
  - id: S-1
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, A5: Old Town, PC: '50010', A2: Story County, PCE: '0001', PRD: North, RD: Sedge,
      STS: Lane, HNO: '18', HNS: A, HNC: 18-A, UNIT_PRETYPE: Suite, UNIT_VALUE: '4', BLD: North Station, FLR: '2'}
  - id: S-2
    authority: Story 911
    latitude: 42.03
    elements: {country: US, A1: IA, A3: Ames, PC: '50010', A2: Story County, STP: Story County Road, RD: '9', HNO: '700',
      MP: Milepost 3.5, SITE: Prairie College, SUBSITE: Heron Point}
