package fault

// The tables that a series is read from.
const (
	UnplacedValues     = "valores-sem-mes" // figures of which the table does not tell the month
	InferredYear       = "ano-deduzido"
	SeriesNotChosen    = "serie-ambigua" // none or several of the table's columns or rows may be the series
	AccumulatedSeries  = "serie-acumulada"
	SeriesDoesNotFoot  = "serie-nao-fecha"
	ScannedSeries      = "serie-digitalizada"
	SeriesValueMended  = "serie-valor-corrigido"
	SeriesValueInDoubt = "serie-valor-duvidoso"
)

// ScannedSchedule is the warning of a builder's schedule that was recognised in a picture.
const ScannedSchedule = "cronograma-digitalizado"
