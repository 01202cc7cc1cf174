package main

import (
	"io"
	"strings"

	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

// The scripts hold their word lists. urfave/cli's own call the program with the
// half-typed line, which after "--" runs the command.
func completionCommand() *cli.Command {
	return &cli.Command{
		Name: "completion", Usage: "print a completion script for bash, zsh, fish or powershell", ArgsUsage: "SHELL",
		Description: `Examples:
  source <(sponsorbook completion bash)
  sponsorbook completion powershell | Out-String | Invoke-Expression`,
		Action: func(c *cli.Context) error {
			script := completionScript(c.Args().First(), c.App.Commands)
			if script == "" || c.NArg() != 1 {
				return workbook.UsageError("completion takes one of bash, zsh, fish and powershell")
			}
			_, err := io.WriteString(c.App.Writer, script)
			return err
		},
	}
}

func completionScript(shell string, commands []*cli.Command) string {
	// each writes a line for every command, with NAME and FLAGS filled in.
	each := func(line, flagStart, between string) (lines string) {
		for _, command := range commands {
			flags := []string{flagStart + "help"}
			for _, flag := range command.Flags {
				if name := flag.Names()[0]; name != "help" {
					flags = append(flags, flagStart+name)
				}
			}
			lines += strings.NewReplacer("NAME", command.Name, "FLAGS", strings.Join(flags, between)).Replace(line)
		}
		return lines
	}
	switch shell {
	case "bash":
		return `_sponsorbook() {
  local word=${COMP_WORDS[COMP_CWORD]} words=
  if [[ $COMP_CWORD -eq 1 ]]; then
    words="` + each("NAME ", "", "") + `--help --version"
  elif [[ $word == -* ]]; then
    case ${COMP_WORDS[1]} in
` + each("      NAME) words=\"FLAGS\" ;;\n", "--", " ") + `    esac
  fi
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _sponsorbook sponsorbook
`
	case "zsh":
		return "autoload -U +X bashcompinit && bashcompinit\n" + completionScript("bash", commands)
	case "fish":
		return each("complete -c sponsorbook -n __fish_use_subcommand -a NAME\ncomplete -c sponsorbook -n "+
			"'__fish_seen_subcommand_from NAME' FLAGS\n", "-l ", " ")
	case "powershell":
		return `Register-ArgumentCompleter -Native -CommandName sponsorbook -ScriptBlock {
  param($word, $line, $position)
  $flags = @{
` + each("    'NAME' = 'FLAGS'\n", "--", " ") + `  }
  $command = "$($line.CommandElements[1])"
  $words = if (-not $flags.ContainsKey($command)) { $flags.Keys }
    elseif ($word -like '-*') { $flags[$command] -split ' ' }
  $words | Where-Object { $_ -like "$word*" } | Sort-Object
}
`
	}
	return ""
}
