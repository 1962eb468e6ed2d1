// Package ocr recognises the words in the picture of a page, with tesseract, an optional outside program.
package ocr

import (
	"image"
	"runtime"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/engine/fault"
)

// DPI is the resolution at which a page is best drawn for Read.
const DPI = 300

// slots bounds the pages being recognised at once, as each takes a core and some 150 MB.
var slots = make(chan struct{}, min(runtime.GOMAXPROCS(0), 4))

// Read recognises a page, whichever way up it lies. It calls draw, for the picture and its
// pixels to a point, only once tesseract is found and a core is free.
// Its own errors are fault.Fault with no place.
func Read(draw func() (picture *image.Gray, scale float64, err error)) (*page.Page, error) {
	program, err := find()
	if err != nil {
		return nil, err
	}
	slots <- struct{}{}
	defer func() { <-slots }()
	picture, scale, err := draw()
	if err != nil {
		return nil, err
	}
	lie, ok := survey(picture, scale)
	if !ok {
		return &page.Page{Width: float64(picture.Rect.Dx()) / scale, Height: float64(picture.Rect.Dy()) / scale, Scanned: true}, nil
	}
	// The survey seldom errs on which way is up, and text read the wrong way has little confidence.
	const convincing = 65
	var best *page.Page
	for _, more := range []int{0, 2, 1, 3} {
		p, err := readAs(program, picture, scale, lie.turned(more))
		if err != nil {
			return nil, err
		}
		if best == nil || confidence(p) > confidence(best)+5 {
			best = p
		}
		if confidence(best) >= convincing || lie.sure && more == 2 {
			break
		}
	}
	return best, nil
}

func readAs(program string, picture *image.Gray, scale float64, lie lie) (*page.Page, error) {
	zoom := lie.zoom(picture)
	straight := straighten(picture, lie.angle, zoom)
	scale *= zoom
	rules := clean(straight, lie.letter*zoom)
	arranged, strips := arrange(straight, lie.letter*zoom)
	if arranged == nil {
		return nil, fault.Fault{Code: fault.RecognitionFailed,
			Message: "a imagem da página tem manchas ou linhas demais para ser lida; se ela não é da tabela, deixe-a fora de paginas, e se é, use uma digitalização mais limpa"}
	}
	tsv, err := run(program, arranged, scale*72)
	if err != nil {
		return nil, err
	}
	p := &page.Page{Width: float64(straight.Rect.Dx()) / scale, Height: float64(straight.Rect.Dy()) / scale, Scanned: true}
	p.Words = restore(parse(tsv, arranged.Rect), strips, scale)
	for _, r := range rules {
		p.Rules = append(p.Rules, page.Box{Left: float64(r.Min.X) / scale, Top: float64(r.Min.Y) / scale, Right: float64(r.Max.X) / scale, Bottom: float64(r.Max.Y) / scale})
	}
	return p, nil
}

// confidence is the mean over a page's characters.
func confidence(p *page.Page) int {
	sum, count := 0, 0
	for _, w := range p.Words {
		sum, count = sum+w.Confidence*len(w.Text), count+len(w.Text)
	}
	return sum / max(count, 1)
}
