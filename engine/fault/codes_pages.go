package fault

// The pages of a PDF, and their recognition.
const (
	TooManyPages      = "paginas-demais"
	PageTooComplex    = "pagina-complexa-demais" // by its characters, its drawings or its memory
	ReadingTooSlow    = "leitura-demorada-demais"
	RecogniserMissing = "tesseract-ausente" // the program, or its Portuguese data
	RecognitionFailed = "reconhecimento-falhou"
	TooManyScans      = "paginas-digitalizadas-demais"
)
