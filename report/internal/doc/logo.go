package doc

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	_ "image/png" // the other format a logo may have
	"sync"
)

// The box that a logo is fitted into, in points.
const logoWidth, logoHeight = 150.0, 48.0

const (
	logoPixelsPerPoint = 4 // about 300 dots an inch
	logoMaxPixels      = 25_000_000
)

// Logo is an office's picture, ready to be embedded.
type Logo struct {
	JPEG          []byte
	Width, Height float64 // as printed, in points
}

// DecodeLogo reads a PNG or JPEG file and redraws it on white, no finer than
// it is printed. Every writer can so embed it, however the file was saved, and
// a large picture cannot take the document past the courts' size limits.
// The result is shared, and must not be changed.
func DecodeLogo(file []byte) (Logo, error) {
	lastLogo.Lock()
	defer lastLogo.Unlock()
	if lastLogo.file == nil || !bytes.Equal(lastLogo.file, file) {
		logo, err := redraw(file)
		if err != nil {
			return Logo{}, err
		}
		lastLogo.file, lastLogo.logo = bytes.Clone(file), logo
	}
	return lastLogo.logo, nil
}

// lastLogo spares a batch the work of redrawing one office's logo for every
// case, which may take longer than the case itself.
var lastLogo struct {
	sync.Mutex
	file []byte
	logo Logo
}

func redraw(file []byte) (Logo, error) {
	size, _, err := image.DecodeConfig(bytes.NewReader(file))
	if err != nil || size.Width < 1 || size.Height < 1 {
		return Logo{}, errors.New("o logotipo não é uma imagem PNG ou JPEG; salve-o em um desses formatos")
	}
	if int64(size.Width)*int64(size.Height) > logoMaxPixels {
		return Logo{}, fmt.Errorf("o logotipo tem %d × %d pixels; reduza-o para até 5000 × 5000", size.Width, size.Height)
	}
	picture, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return Logo{}, errors.New("a imagem do logotipo está incompleta ou danificada; salve-a de novo em PNG ou JPEG")
	}
	w, h := float64(size.Width), float64(size.Height)
	points := min(logoWidth/w, logoHeight/h)
	scale := min(1, points*logoPixelsPerPoint)
	var out bytes.Buffer
	small := shrink(picture, max(1, int(w*scale)), max(1, int(h*scale)))
	if err := jpeg.Encode(&out, small, &jpeg.Options{Quality: 92}); err != nil {
		return Logo{}, fmt.Errorf("não foi possível preparar o logotipo: %w", err)
	}
	return Logo{JPEG: out.Bytes(), Width: w * points, Height: h * points}, nil
}

// shrink gives each new pixel the mean, over white, of those it covers.
func shrink(src image.Image, w, h int) *image.RGBA {
	dst, from := image.NewRGBA(image.Rect(0, 0, w, h)), src.Bounds()
	for y := range h {
		for x := range w {
			var red, green, blue, n uint64
			for sy := y * from.Dy() / h; sy < (y+1)*from.Dy()/h; sy++ {
				for sx := x * from.Dx() / w; sx < (x+1)*from.Dx()/w; sx++ {
					r, g, b, a := src.At(from.Min.X+sx, from.Min.Y+sy).RGBA()
					white := 0xffff - a
					red, green, blue, n = red+uint64(r+white), green+uint64(g+white), blue+uint64(b+white), n+1
				}
			}
			dst.SetRGBA(x, y, color.RGBA{R: uint8(red / n >> 8), G: uint8(green / n >> 8), B: uint8(blue / n >> 8), A: 0xff})
		}
	}
	return dst
}
