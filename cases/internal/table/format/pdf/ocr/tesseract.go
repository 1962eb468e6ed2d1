package ocr

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"time"

	"laudo/engine/fault"
)

// pageTime is how long tesseract may take over one picture. Tests shorten it.
var pageTime = 2 * time.Minute

const howToInstall = "No Windows, use o instalador de https://github.com/UB-Mannheim/tesseract/wiki e marque o português em \"Additional language data\"; " +
	"no macOS, execute \"brew install tesseract tesseract-lang\"; no Debian ou no Ubuntu, \"sudo apt install tesseract-ocr-por\". " +
	"Ou peça ao banco o arquivo original, em PDF com texto, .xlsx ou .csv"

// Installed reports whether tesseract is at hand.
func Installed() bool {
	_, err := find()
	return err == nil
}

func find() (string, error) {
	for _, name := range append([]string{"tesseract"}, usualPlaces(runtime.GOOS)...) {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", fault.Fault{Code: fault.RecogniserMissing,
		Message: "a página é uma imagem, e para lê-la é preciso instalar o programa gratuito tesseract, com o idioma português. " + howToInstall}
}

// usualPlaces are where installers put tesseract without adding it to the PATH of a program started from the desktop.
func usualPlaces(system string) (places []string) {
	switch system {
	case "darwin":
		return []string{"/opt/homebrew/bin/tesseract", "/usr/local/bin/tesseract", "/opt/local/bin/tesseract"}
	case "windows":
		for _, place := range [][2]string{{"ProgramFiles"}, {"ProgramFiles(x86)"}, {"LOCALAPPDATA", "Programs"}, {"LOCALAPPDATA"}} {
			if root := os.Getenv(place[0]); root != "" {
				places = append(places, filepath.Join(root, place[1], "Tesseract-OCR", "tesseract.exe"))
			}
		}
	}
	return places
}

// run has tesseract read a picture from its standard input, and returns its table of words.
func run(program string, picture *image.Gray, dpi float64) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), pageTime)
	defer cancel()
	// The variable does what the "tsv" configuration does, whose file some installations lack.
	cmd := exec.CommandContext(ctx, program, "stdin", "stdout", "-l", "por", "--psm", "6", "--dpi", strconv.Itoa(int(dpi)), "-c", "tessedit_create_tsv=1")
	cmd.Env = append(os.Environ(), "OMP_THREAD_LIMIT=1")
	header := fmt.Sprintf("P5\n%d %d\n255\n", picture.Rect.Dx(), picture.Rect.Dy())
	cmd.Stdin = io.MultiReader(strings.NewReader(header), bytes.NewReader(picture.Pix))
	cmd.WaitDelay = time.Second
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	switch {
	case ctx.Err() != nil:
		return "", fault.Fault{Code: fault.ReadingTooSlow,
			Message: "o tesseract não terminou de ler a página em 2 minutos; se ela não é da tabela, deixe-a fora de paginas, e se é, use uma digitalização mais limpa"}
	case strings.Contains(complaints.String(), "Failed loading language"):
		return "", fault.Fault{Code: fault.RecogniserMissing,
			Message: "a página é uma imagem, e o tesseract, que a leria, está instalado sem o idioma português. " + howToInstall}
	case err != nil || !bytes.HasPrefix(out, []byte("level\t")):
		return "", fault.Fault{Code: fault.RecognitionFailed,
			Message: fmt.Sprintf("o programa %s falhou ao ler a página; instale-o de novo, na versão 4 ou mais recente. %s", program, howToInstall)}
	}
	return string(out), nil
}
