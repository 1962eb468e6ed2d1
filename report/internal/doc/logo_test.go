package doc

import (
	"bytes"
	"image"
	"image/jpeg"
	"image/png"
	"strings"
	"testing"
)

func clearPNG(t *testing.T, width, height int) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := png.Encode(&file, image.NewNRGBA(image.Rect(0, 0, width, height))); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestLogoIsFittedAndRedrawnOnWhite(t *testing.T) {
	for _, c := range []struct {
		pixels, redrawn image.Point
		width, height   float64
	}{
		{image.Pt(1200, 120), image.Pt(600, 60), 150, 15},
		{image.Pt(24, 24), image.Pt(24, 24), 48, 48},
	} {
		logo, err := DecodeLogo(clearPNG(t, c.pixels.X, c.pixels.Y))
		if err != nil {
			t.Fatal(err)
		}
		picture, err := jpeg.Decode(bytes.NewReader(logo.JPEG))
		if err != nil {
			t.Fatal(err)
		}
		red, _, _, _ := picture.At(0, 0).RGBA()
		if logo.Width != c.width || logo.Height != c.height || picture.Bounds().Max != c.redrawn || red != 0xffff {
			t.Errorf("%v: %g × %g points, %v pixels, red %x", c.pixels, logo.Width, logo.Height, picture.Bounds().Max, red)
		}
	}
}

func TestBadLogoIsRefused(t *testing.T) {
	whole := clearPNG(t, 50, 50)
	for want, file := range map[string][]byte{"não é uma imagem": []byte("GIF89a"), "danificada": whole[:len(whole)-30]} {
		if _, err := DecodeLogo(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
