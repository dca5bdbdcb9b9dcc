# Bash completion for fds.

_fds() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
    # Bash splits --color=auto into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ $before == = ]]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    COMPREPLY=()
    case $before in
    --color) mapfile -t COMPREPLY < <(compgen -W 'auto always never' -- "$word") ;;
    -e | --threads | --memory) ;;
    *)
        if [[ $word == -* ]]; then
            mapfile -t COMPREPLY < <(compgen -W '-e -i -q --echo --ascii --color= --threads=
                --memory= --help --version' -- "$word")
            [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace
        else
            compopt -o filenames -o plusdirs
            mapfile -t COMPREPLY < <(compgen -f -X '!*.fds' -- "$word")
        fi
        ;;
    esac
}

complete -F _fds fds
