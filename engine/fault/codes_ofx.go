package fault

// OFXReading warns of what was deduced, left out or in doubt in an OFX statement.
const OFXReading = "leitura-do-ofx"
