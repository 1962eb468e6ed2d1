package ocr

import (
	"errors"
	"image"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"
	"unicode/utf8"

	"laudo/engine/fault"
)

const table = "level\tpage_num\tblock_num\tpar_num\tline_num\tword_num\tleft\ttop\twidth\theight\tconf\ttext\r\n" +
	"4\t1\t1\t1\t1\t0\t10\t10\t400\t30\t-1\t\r\n" +
	"5\t1\t1\t1\t1\t1\t10\t10\t90\t30\t96.5\t—1,00\r\n" +
	"5\t1\t1\t1\t1\t2\t200\t10\t50\t30\t0\t\"Nº\n" +
	"5\t1\t1\t1\t1\t3\t300\t10\t50\t30\t95\t \n" +
	"5\t1\t1\t1\t1\t4\t9000\t10\t50\t30\t95\tfora\n" +
	"5\t1\t1\t1\t1\t5\tx\t10"

func TestTheTableGivesItsWords(t *testing.T) {
	want := []found{{"-1,00", image.Rect(10, 10, 100, 40), 96}, {`"Nº`, image.Rect(200, 10, 250, 40), 1}}
	if got := parse(table, image.Rect(0, 0, 500, 500)); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

// inked is a white picture with black rectangles.
func inked(rectangles ...image.Rectangle) *image.Gray {
	picture := image.NewGray(image.Rect(0, 0, 500, 200))
	fill(picture, picture.Rect, 255)
	for _, r := range rectangles {
		fill(picture, r, 0)
	}
	return picture
}

// figure is blots in the shape of "-1.23,4" with its baseline at 80, a dash far from it, and three more letters.
func figure() *image.Gray {
	digit := func(x int) image.Rectangle { return image.Rect(x, 50, x+16, 80) }
	return inked(image.Rect(6, 66, 16, 69), digit(20), image.Rect(40, 76, 44, 80), digit(48), digit(68), image.Rect(88, 76, 92, 86), digit(96),
		image.Rect(250, 66, 262, 69), digit(400), digit(420), digit(440))
}

func TestMarksAreReadFromTheirBlotsAndNoCellIsLost(t *testing.T) {
	_, strips := arrange(figure(), 30)
	var got []string
	for _, w := range restore([]found{{"1,23.4", image.Rect(20, strips[0].top, 112, strips[0].bottom), 90}}, strips, 1) {
		got = append(got, w.Text)
		if baseline := w.Bottom - 0.2*w.Size; baseline < 79.9 || baseline > 80.1 {
			t.Errorf("%+v is not on its line", w)
		}
	}
	if want := []string{"-1.23,4", "-", "\uFFFD"}; !slices.Equal(got, want) {
		t.Errorf("want %q, got %q", want, got)
	}
}

func FuzzTable(f *testing.F) {
	f.Add(table)
	f.Add("5\t1\t1\t1\t1\t1\t0\t0\t16777215\t60\tNaN\t1.\xff,\n5\t\t\t\t\t\t20\t20\t90\t30\t1e99\t.,")
	arranged, strips := arrange(figure(), 30)
	f.Fuzz(func(t *testing.T, tsv string) {
		for _, w := range restore(parse(tsv, arranged.Rect), strips, 1) {
			if w.Text == "" || !utf8.ValidString(w.Text) || strings.ContainsFunc(w.Text, unicode.IsSpace) || w.Confidence < 1 || w.Confidence > 100 || w.Left >= w.Right || w.Right > 500 {
				t.Errorf("word %+v", w)
			}
		}
	})
}

func TestEachFailureOfTesseractSaysWhatToDo(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("it stands shell scripts in for tesseract, which elsewhere may be found outside the PATH")
	}
	defer func(usual time.Duration) { pageTime = usual }(pageTime)
	for _, c := range []struct {
		script, code, says string
	}{
		{"", fault.RecogniserMissing, "brew install tesseract"},
		{`echo "Failed loading language 'por'" >&2; exit 1`, fault.RecogniserMissing, "sem o idioma português"},
		{"echo an old version prints plain text", fault.RecognitionFailed, "versão 4"},
		{"exec /bin/sleep 60", fault.ReadingTooSlow, "2 minutos"},
	} {
		dir := t.TempDir()
		t.Setenv("PATH", dir)
		if c.script != "" {
			if err := os.WriteFile(filepath.Join(dir, "tesseract"), []byte("#!/bin/sh\n"+c.script), 0o700); err != nil {
				t.Fatal(err)
			}
		}
		if c.code == fault.ReadingTooSlow {
			pageTime = 50 * time.Millisecond
		}
		_, err := Read(func() (*image.Gray, float64, error) { return figure(), 4, nil })
		if f := (fault.Fault{}); !errors.As(err, &f) || f.Code != c.code || !strings.Contains(f.Message, c.says) || Installed() != (c.script != "") {
			t.Errorf("%q: %v", c.script, err)
		}
	}
}

func TestWindowsFoldersAreSearched(t *testing.T) {
	t.Setenv("ProgramFiles", "programs")
	if want := filepath.Join("programs", "Tesseract-OCR", "tesseract.exe"); !slices.Contains(usualPlaces("windows"), want) {
		t.Errorf("%s is not in %q", want, usualPlaces("windows"))
	}
}
