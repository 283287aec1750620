version: 1
columns: {HNO: DOOR, RD: WAY, STS: KIND, UNIT: INSIDE, A3: TOWN, id: KEY}
