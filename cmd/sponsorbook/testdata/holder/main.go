// Command holder keeps a file open for reading until its standard input ends.
package main

import (
	"fmt"
	"io"
	"log"
	"os"
)

func main() {
	f, err := os.Open(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("open")
	_, _ = io.ReadAll(os.Stdin)
	_ = f.Close()
}
