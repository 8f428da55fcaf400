# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for lcdctl. Its commands, options and choices all come from its --help.

# _lcdctl_offer WORD CHOICE...
_lcdctl_offer() {
	local choice

	for choice in "${@:2}"; do
		[[ $choice != "$1"* ]] || COMPREPLY+=("$choice")
	done
}

# _lcdctl_value WORD FORM: FORM is as --help writes it, such as FILE or on|off|PERCENT.
_lcdctl_value() {
	local part parts

	IFS='|[]. ' read -ra parts <<<"$2"
	for part in "${parts[@]}"; do
		if [[ $part == FILE ]]; then
			compopt -o filenames 2>/dev/null
			mapfile -t -O ${#COMPREPLY[@]} COMPREPLY < <(compgen -f -- "$1")
		elif [[ $part != "${part^^}" ]]; then
			_lcdctl_offer "$1" "$part"
		fi
	done
}

# _lcdctl_option_value PROGRAM WORD OPTION FORM
_lcdctl_option_value() {
	local names

	case $3 in
	--device) mapfile -t names < <("$1" list --names 2>/dev/null) ;;
	--encoding) mapfile -t names < <(iconv --list | tr -d / | tr '[:upper:]' '[:lower:]') ;;
	*) _lcdctl_value "$2" "$4" ;;
	esac
	_lcdctl_offer "$2" "${names[@]}"
}

# bash calls this with the program, the word so far, and the word before it.
_lcdctl() {
	local program=${1/#\~/$HOME} word=$2 before=$3 line operands='' options=() words
	local option_line='^  (-.), (--[a-z-]+)(=([^ ]+))?'

	COMPREPLY=()
	if [[ $COMP_CWORD == 1 || $COMP_CWORD == 2 && $before == help ]]; then
		mapfile -t words < <("$program" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p')
		[[ $word != -* ]] || words=(--help --version)
		_lcdctl_offer "$word" "${words[@]}"
		return
	fi

	# bash makes three words of --option=value.
	[[ $before != = ]] || before=${COMP_WORDS[COMP_CWORD - 2]}
	[[ " ${COMP_WORDS[*]:1:COMP_CWORD-1} " != *' -- '* ]] || option_line='^$^'

	while IFS= read -r line; do
		[[ $line != Usage:* ]] || operands=${line#*\[OPTION\]...}
		[[ -n $line && $line =~ $option_line ]] || continue
		words=("${BASH_REMATCH[@]}")
		if [[ -n ${words[4]} && ($before == "${words[1]}" || $before == "${words[2]}") ]]; then
			_lcdctl_option_value "$program" "$word" "${words[2]}" "${words[4]}"
			return
		fi
		options+=("${words[2]}${words[4]:+=}")
	done < <("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)

	if [[ $word == -* && ${#options[@]} -gt 0 ]]; then
		_lcdctl_offer "$word" "${options[@]}"
		[[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
	elif [[ $operands == *COMMAND* && $before == -- ]]; then
		mapfile -t COMPREPLY < <(compgen -c -- "$word")
	else
		_lcdctl_value "$word" "${operands/COMMAND/FILE}"
	fi
}

complete -F _lcdctl lcdctl
