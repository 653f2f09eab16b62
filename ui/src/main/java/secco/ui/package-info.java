/**
 * The desktop: one window of panes, each of which redraws itself from the {@link secco.ui.model.Workspace}. It holds no
 * proof logic. Internal.
 */
package secco.ui;
