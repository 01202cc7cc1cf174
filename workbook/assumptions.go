package workbook

import (
	"os"
	"path/filepath"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// readAssumptions reads, once, what applies to every workbook.
func (p *processor) readAssumptions() (err error) {
	a := &p.assumptions
	if a.Settings, err = input.ParseSettings(p.Settings); err != nil {
		return UsageError(err.Error())
	}
	a.Language, a.Described = p.Language, p.describeAssumptions()
	if p.Simulate {
		a.Settings = append(a.Settings, input.Simulate())
	}
	if p.Curve != "" {
		book, _, err := open(p.Curve)
		if err == nil {
			a.Curve, err = input.ReadRelease(filepath.Base(p.Curve), book)
		}
		if err != nil {
			return UsageError("--curve " + p.Curve + ": " + err.Error())
		}
	}
	if p.Parameters != "" {
		if a.Parameters, err = readShared("--parameters", p.Parameters, input.ReadParameters); err != nil {
			return err
		}
	}
	if p.Scenarios != "" {
		a.Scenarios, err = readShared("--scenarios", p.Scenarios, input.ReadScenarios)
	}
	return err
}

// readShared refuses on a warning too: it means that figures were passed over or
// are in doubt, and every workbook would inherit that.
func readShared[T input.ParameterFile | input.ScenarioFile](flag, path string, read func(string,
	*xlsx.Book) (*T, []finding.Located)) (*T, error) {
	book, _, err := open(path)
	if err != nil {
		return nil, UsageError(flag + " " + path + ": " + err.Error())
	}
	file, findings := read(filepath.Base(path), book)
	var faults []string
	for _, f := range findings {
		if f.Severity != valuation.Note {
			faults = append(faults, strings.TrimSpace(flag+" "+path+" "+f.String())+": "+f.Message.String())
		}
	}
	if len(faults) > 0 {
		return nil, UsageError(strings.Join(faults, "\n"))
	}
	return file, nil
}

func open(path string) (*xlsx.Book, *batch.Original, error) {
	original, err := batch.Read(path, xlsx.MaxFileSize)
	if err != nil {
		return nil, nil, err
	}
	book, err := xlsx.Open(original.Data)
	return book, original, err
}

func checkFolder(out string) error {
	info, err := os.Stat(out)
	extension := strings.ToLower(filepath.Ext(out))
	if (err == nil && !info.IsDir()) || (err != nil && (extension == ".xlsx" || extension == ".xlsm")) {
		return UsageError("--out " + out + ": give a folder, not a file; each copy keeps its own name")
	}
	return nil
}
