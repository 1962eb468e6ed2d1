package web

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"
)

// Launch calls run with the program's arguments and returns its exit status.
// A double click on Windows, which gives none, means laudo web; and since that
// window closes with the program, it stays until a failure has been read.
//
// Deprecated: it is exported only for the laudo command. Run that instead.
func Launch(args []string, run func(args []string) int) int {
	cobra.MousetrapHelpText = "" // or cobra refuses to run, in English
	return launch(args, mousetrap.StartedByExplorer(), run, func() {
		fmt.Fprintln(os.Stderr, "Tecle Enter para fechar.")
		_, _ = fmt.Scanln()
	})
}

func launch(args []string, clicked bool, run func([]string) int, wait func()) int {
	if clicked && len(args) == 0 {
		args = []string{"web"}
	}
	status := run(args)
	if clicked && status != 0 {
		wait()
	}
	return status
}

func openBrowser(address string) error {
	cmd := exec.Command("xdg-open", address)
	switch runtime.GOOS {
	case "windows":
		cmd = exec.Command("rundll32", "url.dll,FileProtocolHandler", address)
	case "darwin":
		cmd = exec.Command("open", address)
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	go func() { _ = cmd.Wait() }() // the opener may last as long as the browser
	return nil
}
