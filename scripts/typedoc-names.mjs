// A TypeDoc plugin that names each entry point as it is imported, rather than by its path.
import { Converter } from 'typedoc';

export function load(application) {
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = `@rs/${module.name.replace('/src', '')}`;
  });
}
