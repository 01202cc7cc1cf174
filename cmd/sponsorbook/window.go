package main

import (
	"bufio"
	"io"
	"os"
)

// keepWindowOpen waits for the user when the window would close with the program,
// as it does after a double click or a dropped file on Windows.
func keepWindowOpen() {
	if ownsWindow() && isTerminal(os.Stdin) && isTerminal(os.Stdout) {
		waitForEnter(os.Stdin, os.Stdout)
	}
}

func waitForEnter(in io.Reader, out io.Writer) {
	printLine(out, "")
	printLine(out, "Press Enter to close this window.")
	_, _ = bufio.NewReader(in).ReadString('\n') // any end of the input will do
}

// offerTemplate helps someone who double-clicked the program and has no command line.
func offerTemplate(out io.Writer) {
	if ownsWindow() {
		printLine(out, "")
		printLine(out, "To value a fund: fill in template.xlsx, save and close it, and drop it on this program's icon.")
	}
}
