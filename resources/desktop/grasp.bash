# Bash completion for grasp.
_grasp() {
    local current=${COMP_WORDS[COMP_CWORD]} words=
    [[ $current == -* ]] && words="--sheet --export --steps --answers --slides --present --screenshot --size --theme --help --version"
    [[ $3 == --steps ]] && words="none key all staged"
    [[ $3 == --answers ]] && words="shown last hidden"
    [[ $3 == --theme ]] && words="light dark"
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _grasp grasp
