version: 1
page:
  operation: convert
  target: nad.csv
  county: Story County
  state: IA
  agency: story.ia.example
