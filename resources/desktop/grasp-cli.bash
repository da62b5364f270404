# Bash completion for grasp-cli. It reads the commands, options and choices from --help, so it cannot fall behind.
_grasp_cli() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} depth=1 help words
    [[ ${COMP_WORDS[1]} == pairs ]] && depth=2
    ((depth < COMP_CWORD)) || depth=$((COMP_CWORD - 1))
    help=$("$1" "${COMP_WORDS[@]:1:depth}" --help 2>/dev/null)
    if [[ $current == -* ]]; then
        words=$(sed -n 's/^  \(-h,\)\?\(--[a-z-]*\).*/\2/p' <<<"$help")
    elif [[ $previous =~ ^--[a-z-]+$ ]]; then
        words=$(sed -n "s/^  $previous \([a-z-]*|[a-z|-]*\).*/\1/p" <<<"$help" | tr '|' ' ')
    else
        words=$(sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p' <<<"$help")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _grasp_cli grasp-cli
