package fault

// The tables among a PDF's pages.
const (
	InvalidPages    = "paginas-invalidas"
	AmbiguousPages  = "paginas-ambiguas"
	TableSetAside   = "tabela-nao-lida"
	UnreadPictures  = "paginas-nao-reconhecidas"
	UnplacedFigures = "linha-fora-da-tabela"
	UnsureLayout    = "leitura-incerta"
)
