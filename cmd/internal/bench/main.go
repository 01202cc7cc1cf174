// Command bench measures sponsorbook against its peers, in one run on the same
// generated returns, and prints the ratios. Run it from the project's root.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
)

func main() {
	log.SetFlags(0)
	most := flag.Int("returns", 10_000, "the largest batch; the usual one is a tenth of it")
	only := flag.String("only", "", "run one part: peers, cores, scale, registers, history, growth, stress, "+
		"employers, simulation or page")
	flag.Parse()
	if err := run(max(100, *most), *only); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(most int, only string) error {
	folder, err := os.MkdirTemp("", "sponsorbook-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }() // it is under the system's temporary folder
	b := &bench{folder: folder, program: filepath.Join(folder, "sponsorbook.exe"), most: most}
	fmt.Printf("%s/%s, %d cores, %s. Generating %d returns...\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(),
		runtime.Version(), most)
	for _, step := range []struct {
		name string
		run  func() error
	}{
		{only, b.prepare}, {"peers", b.againstPeers}, {"cores", b.cores}, {"scale", b.scale},
		{"registers", b.registers}, {"history", b.history}, {"stress", b.stress},
		{"employers", b.employers}, {"simulation", b.simulation}, {"page", b.page},
		// This comes last: it makes this process large, and a child's peak memory starts from its parent's.
		{"growth", b.growth},
	} {
		if only != "" && step.name != only {
			continue
		}
		if err := step.run(); err != nil {
			return err
		}
	}
	return nil
}

func report(work, measured, target string) {
	fmt.Printf("%-44s %s\n%44s target: %s\n", work, measured, "", target)
}

func skip(work, missing string) {
	fmt.Printf("%-44s not measured: %s is not installed\n", work, missing)
}
