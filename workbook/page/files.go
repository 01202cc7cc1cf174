package page

import (
	"path"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// bytes refuses what the page could not read.
func (f *file) bytes() ([]byte, error) {
	switch {
	case f.Folder:
		return nil, fault.New(isAFolder)
	case f.Unreadable:
		return nil, fault.New(unreadable)
	case f.Size > xlsx.MaxFileSize:
		return nil, batch.TooLarge(xlsx.MaxFileSize)
	}
	return f.read(), nil
}

func (f *file) workbook() (*xlsx.Book, error) {
	data, err := f.bytes()
	if err != nil {
		return nil, err
	}
	return xlsx.Open(data)
}

func (f *file) open(a *input.Assumptions) (*book.Book, error) {
	data, err := f.bytes()
	if err != nil {
		return nil, err
	}
	opened, err := book.Open(data, a)
	if err == nil {
		opened.Name = f.Name
	}
	return opened, err
}

func rolesOf(files []file) []role {
	roles := make([]role, len(files))
	for k := range files {
		opened, err := files[k].workbook()
		if err != nil {
			continue // it fails in its turn, as a return
		}
		switch gives := input.RoleOf(opened); {
		case gives&input.GivesCurve != 0:
			roles[k] = curveFile
		case gives&input.GivesScenarios != 0:
			roles[k] = scenariosFile
		case gives&input.GivesParameters != 0:
			roles[k] = parametersFile
		}
	}
	return roles
}

// assumptions reads the shared files as the command line's flags would. As there, a warning on one refuses it,
// since every fund would inherit the doubt.
func (r *request) assumptions() (*input.Assumptions, *reply) {
	a := &input.Assumptions{}
	if r.Source.Simulate {
		a.Settings, a.Described = []input.Setting{input.Simulate()}, []string{"the simulation"}
	}
	for _, f := range r.Source.Shared {
		opened, err := f.workbook()
		if err != nil {
			return nil, r.refusal(f.Name, err)
		}
		var onScenarios, onTables []finding.Located
		gives := input.RoleOf(opened)
		if gives&input.GivesCurve != 0 {
			if a.Curve, err = input.ReadRelease(f.Name, opened); err != nil {
				return nil, r.refusal(f.Name, err)
			}
		}
		if gives&input.GivesScenarios != 0 {
			a.Scenarios, onScenarios = input.ReadScenarios(f.Name, opened)
		}
		if gives&input.GivesParameters != 0 {
			a.Parameters, onTables = input.ReadParameters(f.Name, opened)
		}
		if faults := slices.DeleteFunc(append(onScenarios, onTables...),
			func(f finding.Located) bool { return f.Severity == valuation.Note }); len(faults) > 0 {
			return nil, new(r.failure(f.Name, faults...))
		}
		a.Described = append(a.Described, f.Name)
	}
	return a, nil
}

// completedName differs from the original's, so that saving it does not replace that.
func completedName(p *say.Printer, name string) string {
	extension, suffix := path.Ext(name), " "+p.Words(completed)
	stem := strings.TrimSuffix(strings.TrimSuffix(name, extension), suffix)
	if !strings.HasPrefix(strings.ToLower(extension), ".xl") {
		extension = ".xlsx"
	}
	return stem + suffix + extension
}
