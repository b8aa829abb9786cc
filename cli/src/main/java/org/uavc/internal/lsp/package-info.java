/**
 * The language server, which tells an editor what the front end learns of a mission. LSP4J stays in
 * here, and is loaded only for {@code uavc lsp}. Touches the syntax tree and the front end.
 */
@NullMarked
package org.uavc.internal.lsp;

import org.jspecify.annotations.NullMarked;
